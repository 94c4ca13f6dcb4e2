import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from '../../../grader/node/host/folders';
import { gradeClass, withAssignment } from '../../support/class';
import { folderWith, lines, montegrade, readResults } from '../../support/command';

const exponential = (value) =>
  lines(
    'export function sample(rng, { lambda }) {',
    '  const u = rng();',
    `  return ${value};`,
    '}',
  );
const disc = (bound, test) =>
  lines(
    `export const bound = () => ${bound};`,
    'export const propose = (rng) => [2 * rng() - 1, 2 * rng() - 1];',
    'export function sample(rng) {',
    '  for (;;) {',
    '    const [x, y] = propose(rng);',
    `    if (${test}) return [x, y];`,
    '  }',
    '}',
  );
const TIMES = exponential('-Math.log(u) * lambda');
const REPAIRED = '-Math.log(u) / lambda';

// Each mark follows from the rules in docs/marks.md, for an exercise of 10 points.
const ANSWERS = {
  times: { exercise: 'exponential', text: TIMES, line: 3, mark: 6.5 },
  'times-too': { exercise: 'exponential', text: `// Mine.\n${TIMES}`, line: 4, mark: 6.5 },
  nan: { exercise: 'exponential', text: exponential('Math.log(-u) / lambda'), line: 3, mark: 6.5 },
  raw: { exercise: 'exponential', text: exponential('u'), mark: 0 },
  guess: { exercise: 'exponential', text: exponential('u / lambda'), mark: 0 },
  'two-uniforms': {
    exercise: 'exponential',
    text: exponential('Math.min(-Math.log(u), -Math.log(rng())) * 2 / lambda'),
    mark: 3.25,
  },
  helper: {
    exercise: 'exponential',
    text: lines(
      "import { unit } from './tools';",
      'export const sample = (rng, p) => unit(rng) / p.lambda;',
    ),
    tools: lines('// The standard law.', 'export const unit = (rng) => -Math.log10(rng());'),
    file: 'tools.ts',
    line: 2,
    mark: 6.5,
  },
  endless: {
    exercise: 'disc',
    text: disc('4 / Math.PI', 'x * x + y * y < -1'),
    line: 6,
    mark: 6.5,
  },
  caret: { exercise: 'disc', text: disc('4 / Math.PI', 'x ^ 2 + y ^ 2 < 1'), line: 6, mark: 8.5 },
  formula: {
    exercise: 'disc',
    text: disc('Math.PI / 4', 'x * x + y * y < 1'),
    line: 1,
    mark: 8.5,
  },
  both: { exercise: 'disc', text: disc('Math.PI / 4', 'x * x - y * y < 1'), line: 1, mark: 4.225 },
  interval: {
    exercise: 'pi',
    text: lines(
      'export function estimate(rng, _, n) {',
      '  let hits = 0;',
      '  for (let i = 0; i < n; i++) if (rng() ** 2 + rng() ** 2 < 1) hits++;',
      '  const p = hits / n;',
      '  const half = (1.96 * 4 * p * (1 - p)) / Math.sqrt(n);',
      '  return { value: 4 * p, low: 4 * p - half, high: 4 * p + half };',
      '}',
    ),
    line: 5,
    mark: 6.6667,
  },
};

const filesOf = (answers) =>
  Object.fromEntries(
    Object.entries(answers).flatMap(([name, { exercise, text, tools }]) => [
      [`${name}/${exercise}.ts`, text],
      ...(tools ? [[`${name}/tools.ts`, tools]] : []),
    ]),
  );

describe('a class under partial marking', () => {
  let graded;
  beforeAll(() => (graded = gradeClass(filesOf(ANSWERS), ['--marking', 'partial'])));
  const resultOf = (name) => graded.resultOf(name, ANSWERS[name].exercise);
  const page = (path) => readFileSync(join(graded.out, path), 'utf8');

  test.each(Object.entries(ANSWERS))(
    '%s',
    (name, { exercise, file = `${exercise}.ts`, line, mark }) => {
      const { score, slip } = resultOf(name);
      expect({ score, file: slip?.file, line: slip?.line }).toEqual({
        score: mark,
        file: line && file,
        line,
      });
    },
  );

  test('every repair, applied as it is reported, earns full marks on another seed', () => {
    const repaired = {};
    for (const [name, answer] of Object.entries(ANSWERS).filter(([, { line }]) => line)) {
      repaired[name] = { ...answer };
      for (const { file, before, after } of resultOf(name).slip.edits) {
        const part = file === 'tools.ts' ? 'tools' : 'text';
        repaired[name][part] = repaired[name][part].replace(before, after);
      }
    }
    const again = gradeClass(filesOf(repaired), ['--seed', 'other']);
    const scores = Object.entries(repaired).map(
      ([name, { exercise }]) => again.resultOf(name, exercise).score,
    );
    expect(scores).toEqual(Object.keys(repaired).map(() => 10));
  });

  test('two faults get two lines, and a fault of language is named in the place of a guess', () => {
    const slips = resultOf('both').diagnosis.filter(({ id }) => id === 'slip');
    expect(slips.map(({ line }) => line)).toEqual([1, 6]);
    expect(resultOf('caret').diagnosis[0].message).toContain('`x ** 2`');
  });

  test('the class page groups a shared slip with its diff, which no student page has', () => {
    expect(page('index.html')).toMatch(
      /<b class="count">2<\/b>[^]*?\+ return -Math.log\(u\) \/ lambda;/,
    );
    expect(page('students/times.html')).toContain('One small change on this line');
    expect(page('students/times.html')).toContain('earns 65% of the points');
    expect(page('students/times.html').replace(/<[^>]*>/g, '')).not.toContain(REPAIRED);
  });

  test('by criteria the marks are the plain ones, and the flag is named', () => {
    const words = ['grade', graded.input, '--seed', 'test', '--out', graded.out];
    expect(montegrade(words).stdout).toMatch(
      /9 answers are one slip from right.*--marking partial/,
    );
    const { exercises } = readResults(graded.out).students.find(({ id }) => id === 'times');
    expect(exercises.find(({ id }) => id === 'exponential')).toMatchObject({
      score: 2.5,
      slip: { line: 3 },
    });
  });
});

describe('check', () => {
  function checked(fields) {
    const cwd = folderWith({ 'exponential.ts': TIMES });
    const { stdout } = montegrade(
      ['check', '--junit', 'reports/junit.xml', ...withAssignment(fields)],
      { cwd },
    );
    const out = join(cwd, 'reports');
    const cache = join(out, '.montegrade');
    const files = [out, cache].flatMap((folder) =>
      filesUnder(folder).map((path) => join(folder, path)),
    );
    const written = files.map((file) => readFileSync(file, 'utf8').replace(/<[^>]*>/g, '')).join();
    return { stdout, written, result: readResults(out).students[0].exercises[0] };
  }

  test('gives the verdict, then the line, and writes the change nowhere', () => {
    const { stdout, written, result } = checked({});
    expect(stdout).toMatch(
      /^✗ exponential +failed +2.5\/10\n[^]*exponential.ts:3: One small change/,
    );
    expect(result.slip).toEqual({ file: 'exponential.ts', line: 3, lines: [3] });
    expect(stdout + written).not.toContain(REPAIRED);
  });

  test('shows the change under `fix`', () => {
    const { stdout, result } = checked({ hints: 'fix' });
    expect(stdout).toContain(`+ return ${REPAIRED};`);
    expect(result.slip.edits).toEqual([
      {
        file: 'exponential.ts',
        line: 3,
        before: '  return -Math.log(u) * lambda;',
        after: `  return ${REPAIRED};`,
      },
    ]);
  });

  test('gives the mark and no line under `none`', () => {
    const { stdout, result } = checked({ hints: 'none', marking: 'partial', slipCredit: 0.8 });
    expect(result.score).toBe(8);
    expect(result.slip).toBeUndefined();
    expect(stdout).not.toContain('exponential.ts:3');
  });
});
