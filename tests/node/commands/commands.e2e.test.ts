import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import resultsSchema from '../../../grader/schemas/results.schema.json';
import { gradeClass, withAssignment } from '../../support/class';
import { folderWith, montegrade, readResults, solution } from '../../support/command';

const RATE_AS_MEAN = 'export const sample = (rng, { lambda }) => -lambda * Math.log(rng());';

describe('check', () => {
  test('exits 0 on a right answer, and writes a page and results that fit the schema', () => {
    const cwd = folderWith({ 'exponential.ts': solution('exponential') });
    expect(montegrade(['check'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    const results = readResults(join(cwd, 'reports'));
    expect(new Ajv({ allowUnionTypes: true }).validate(resultsSchema, results)).toBe(true);
    const { checks } = results.students[0].exercises[0];
    expect(new Set(checks.map((check) => check.case))).toEqual(
      new Set(['λ = 1', 'λ = 0.25', 'λ = 8']),
    );
    expect(checks.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['support', 'ks', 'chi-square', 'reference', 'uniforms']),
    );
    expect(readFileSync(join(cwd, 'reports', 'index.html'), 'utf8')).toContain('<svg');
  });

  test('exits 1 on a wrong one, and says what was seen, what was expected and where to look', () => {
    const cwd = folderWith({ 'exponential.ts': RATE_AS_MEAN });
    const { status, stdout } = montegrade(['check', 'exponential.ts'], { cwd });
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /exponential\.ts: With λ = .* your draws average .* Is λ a rate or a mean here\?/,
    );
    expect(montegrade(['check', '--lang', 'fr'], { cwd }).stdout).toContain(
      'un taux ou une moyenne',
    );
  });

  test('notes a table walk that runs off its end at an extreme uniform, and takes no marks', () => {
    const walk = `export function sample(rng, { p }) {
      const u = rng();
      let k = 1;
      for (let below = p; below < u; k++) below += p * (1 - p) ** k * (1 - 1e-14);
      return k;
    }`;
    const cwd = folderWith({ 'geometric-inversion.ts': walk });
    const { status, stdout } = montegrade(['check'], { cwd });
    expect(stdout).toContain('When rng() gives 1 − 2⁻⁵³');
    expect(status).toBe(0);
  });

  test("prints nothing of a student's that a terminal or GitHub Actions would obey", () => {
    const noisy = `console.log('\\x1b[2J\\n  ::error::x\\r::stop-commands::y ##[error]z');\n${solution('exponential')}`;
    const { stdout } = montegrade(['check', folderWith({ 'exponential.ts': noisy })]);
    expect(stdout).toContain('stop-commands');
    for (const dangerous of ['\x1b', '\r', '::', '##[']) expect(stdout).not.toContain(dangerous);
  });
});

test('list --json gives the 82 exercises', () => {
  const listed = JSON.parse(montegrade(['list', '--json']).stdout);
  expect(listed).toHaveLength(82);
  expect(listed.find(({ id }) => id === 'normal-laplace').exports).toEqual([
    'propose',
    'sample',
    'bound',
  ]);
});

test.each([
  [['frobnicate'], 'unknown command'],
  [['check', '--only', 'laplase'], 'Did you mean "laplace"?'],
  [['check'], 'Name each file after its exercise'],
  [['grade', '.', '--jobs', '0'], '--jobs is "0"'],
  [['grade', '.', '--shard', '3/2'], '--shard is "3/2"'],
  [['grade', '.', '--shard', '1/2'], 'Shards must share a seed'],
  [['grade', '.', '--seed', ''], '--seed is empty'],
  [['grade', 'nowhere'], 'nowhere'],
  [['list', '--lang', 'de'], 'one of: en, fr'],
  [['chek', '--lang', 'fr'], 'Vouliez-vous dire check'],
  [['check', '--onyl', 'laplace'], 'unknown option "--onyl". Did you mean --only?'],
  [['check', '--lang', 'fr', '--seed'], '--seed <text> n’a pas de valeur'],
  [['grade'], 'needs <folder-or-zip>'],
  [['grade', 'my', 'class'], 'grade was given too many arguments'],
  [['handout', '--lang', 'fr'], 'attend --out <folder>'],
  [['gradescope', '--out', 'a.zip', '--visibility', 'later'], 'one of: visible, after_due_date'],
])('%j exits 2 with a clear message, and writes nothing', (words, message) => {
  const cwd = folderWith();
  const { status, stderr } = montegrade(words, { cwd });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(join(cwd, 'reports'))).toBe(false);
});

describe('grade', () => {
  test('makes a secret seed, keeps it off the pages and reuses it, even after a check', () => {
    const input = folderWith({ 'ada-example/uniform-interval.ts': solution('uniform-interval') });
    const cwd = folderWith();
    const seedAfter = (...words) => {
      expect(montegrade(words, { cwd }).status).toBe(0);
      return readResults(join(cwd, 'reports')).seed;
    };
    const secret = seedAfter('grade', input);
    expect(secret).toMatch(/^secret-[0-9a-f]{32}$/);
    expect(
      readFileSync(join(cwd, 'reports', 'students', 'ada-example.html'), 'utf8'),
    ).not.toContain(secret);
    expect(seedAfter('check', join(input, 'ada-example'))).toBe('montegrade');
    expect(seedAfter('grade', input)).toBe(secret);
  });

  const spy = `const seen = ((globalThis as any).seen ??= new Set());
    export function sample(rng, { lambda }) {
      if (!seen.has(lambda)) console.log([...seen.add(lambda)].join(' '));
      if (lambda > 50) throw new Error('lambda is ' + lambda);
      return -Math.log(rng()) / lambda;
    }`;
  const wrongIfHidden =
    'export const sample = (rng, { lambda }) => -Math.log(rng()) / Math.min(lambda, 8);';
  const files = { 'spy/exponential.ts': spy, 'table/exponential.ts': wrongIfHidden };
  const pagesOf = ({ out, results }) =>
    results.students
      .map(({ report }) =>
        readFileSync(join(out, report), 'utf8').replace(/<svg.*?<\/svg>|<style.*?<\/style>/gs, ''),
      )
      .join('');

  test('shows students no hidden parameter, through output, errors or hints', () => {
    const graded = gradeClass(files);
    expect(graded.resultOf('spy', 'exponential')).toMatchObject({
      status: 'error',
      output: expect.stringContaining('0.25'),
    });
    expect(graded.resultOf('table', 'exponential').status).toBe('fail');
    expect(pagesOf(graded)).not.toMatch(/(is|=) (61\.5|0\.037)\b|8 0\.037/);
    expect(pagesOf(graded)).toContain('hidden case 2');
  });

  test('shows them if the assignment allows it', () => {
    expect(pagesOf(gradeClass(files, withAssignment({ revealHiddenCases: true })))).toContain(
      'lambda is 61.5',
    );
  });

  test('never replaces a file that is not its own, and removes only its own outdated pages', () => {
    const one = { 'ada/uniform-interval.ts': solution('uniform-interval') };
    const site = folderWith({ 'index.html': 'my site' });
    const refused = montegrade(['grade', folderWith(one), '--out', site]);
    expect(refused).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did not write it'),
    });
    expect(readFileSync(join(site, 'index.html'), 'utf8')).toBe('my site');

    const { out } = gradeClass({ ...one, 'bob/uniform-interval.ts': '' });
    writeFileSync(join(out, 'students', 'mine.html'), 'kept');
    expect(montegrade(['grade', folderWith(one), '--seed', 'test', '--out', out]).status).toBe(0);
    const exist = ['ada', 'bob', 'mine'].map((name) =>
      existsSync(join(out, 'students', `${name}.html`)),
    );
    expect(exist).toEqual([true, false, true]);
  });
});
