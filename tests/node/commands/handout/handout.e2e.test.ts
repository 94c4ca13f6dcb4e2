import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  environment,
  folderWith,
  montegrade,
  readResults,
  root,
  solution,
} from '../../../support/command';
import { commandsIn, RATE_AS_MEAN, UNRULY_ANSWER } from './answers';
import { filesIn, secretsIn } from './secrets';

const HINT = 'La pièce est-elle truquée dans le bon sens ?';
// Types are left out, which the assignment's `typeErrors` must not take for an error.
const COIN = `export function sample(rng, { p }) {
  const tosses = [];
  tosses.push(+(rng() < p));
  return tosses[0];
}`;
const PUBLIC = {
  title: 'Semaine <3>',
  language: 'fr',
  exercises: ['exponential', { id: 'coin', points: 4 }],
  limits: { cpuSeconds: 7 },
  typeErrors: 'fail',
  languageCredit: 0.9,
  attemptCredit: 0.1,
  mistakeCredits: { coin: { complement: 0.5 } },
};
const COURSE = {
  'assignment.json': JSON.stringify({
    ...PUBLIC,
    seed: 'secret-of-the-course',
    exerciseFolders: ['.'],
    roster: 'secret-roster.csv',
    overrides: 'secret-overrides.csv',
    templates: '.',
    requireIsolation: true,
  }),
  'public.json': JSON.stringify({ ...PUBLIC, exerciseFolders: ['.'], templates: '.' }),
  'wording/mishaps.yaml': 'unfinished: À vous de jouer.',
  'exercises/coin/exercise.json': JSON.stringify({
    $schema: '/home/secret-name/exercise.schema.json',
    ...{ formatVersion: 1, id: 'coin', title: 'Pile | face', kind: 'sampler' },
    cases: [{ params: { p: 0.3 } }],
  }),
  'exercises/coin/statement.md': 'Lancez-la. ![Une pièce](pictures/coin.svg)',
  'exercises/coin/pictures/coin.svg': '<svg/>',
  'exercises/coin/starter.ts':
    "export function sample(): number {\n  throw new Error('TODO');\n}\n",
  'exercises/coin/draft.ts': '// secret-draft',
  'reference/coin/solution.ts': `// secret-solution\n${COIN}`,
  'reference/coin/mistakes/complement.ts': `// secret-mistake\n${COIN.replace('<', '>')}`,
  'reference/coin/reference.json': JSON.stringify({
    formatVersion: 1,
    hiddenCases: [{ params: { p: 0.8 }, label: 'secret-case' }],
    mistakes: { complement: { hint: HINT } },
  }),
};

let course;
let built;
const write = (out, words = ['--assignment', 'assignment.json']) =>
  montegrade(['handout', ...words, '--out', out], { cwd: course });

beforeAll(() => {
  course = folderWith(COURSE);
  built = join(folderWith(), 'handout');
  expect(write(built)).toMatchObject({ status: 0, stderr: '' });
});

/** A student's copy with these files saved in it, and links in place of `npm install`. */
function copyWith(files = {}) {
  const parent = folderWith();
  const copy = join(parent, 'ada');
  cpSync(built, copy, { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(parent, 'node_modules'), 'junction');
  mkdirSync(join(copy, 'node_modules'));
  symlinkSync(join(copy, '.montegrade'), join(copy, 'node_modules', 'montegrade'), 'junction');
  for (const [path, text] of Object.entries(files)) writeFileSync(join(copy, path), text);
  return copy;
}

function node(words, cwd, env = {}) {
  return spawnSync(process.execPath, words, { cwd, env: environment(env), encoding: 'utf8' });
}
const vendored = (words, cwd) =>
  node([join('.montegrade', 'dist', 'cli', 'main.js'), ...words], cwd);
const npmTest = (cwd, env) =>
  node([join(root, 'node_modules', 'jest', 'bin', 'jest.js')], cwd, env);
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');

test('it holds the public settings, and nothing that is secret or of this machine', () => {
  const files = filesIn(built);
  expect(JSON.parse(files.get('.montegrade/vendored-assignment.json'))).toEqual({
    ...PUBLIC,
    formatVersion: 1,
    exercises: [{ id: 'exponential', points: 10 }, PUBLIC.exercises[1]],
    templates: 'course-templates',
  });
  const secret = /secret-(of|roster|overrides|name|draft|solution|mistake|case)/;
  const telling = [...files].filter(
    ([, content]) => secret.test(content) || content.includes(course) || content.includes(root),
  );
  expect(telling.map(([path]) => path)).toEqual([]);
  expect(secretsIn(files, ['exponential'])).toEqual([]);
  // The search does find them where they are.
  const reference = filesIn(join(root, 'reference', 'exponential'));
  expect(secretsIn(reference, ['exponential']).length).toBeGreaterThan(3);
});

test('the README and statements are in the language, and their links lead to files', () => {
  expect(read(built, 'README.md')).toContain(
    '| [Pile &#124; face](statements/coin.md) | [coin.ts](coin.ts) | 4 |',
  );
  expect(read(built, 'statements/exponential.md')).toContain(
    read(root, 'exercises/exponential/statement.fr.md'),
  );
  const [, picture] = /!\[.*\]\((.*)\)/.exec(read(built, 'statements/coin.md'));
  expect(read(join(built, 'statements'), picture)).toBe('<svg/>');
});

test('Jest fails each unsolved exercise with our message, and passes on only our annotations', () => {
  const copy = copyWith({ 'exponential.ts': UNRULY_ANSWER.replace(/^/, '// @ts-nocheck\n') });
  const summary = join(folderWith(), 'summary.md');
  const { status, stdout, stderr } = npmTest(copy, {
    GITHUB_ACTIONS: 'true',
    GITHUB_STEP_SUMMARY: summary,
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/● coin · Pile \| face\s+erreur, 0\/4\s+coin\.ts:2: À vous de jouer\./);
  expect(stderr).toContain('2 failed, 2 total');
  expect(commandsIn(stdout + stderr)).toEqual([
    expect.stringMatching(/^::error file=exponential\.ts,line=5,/),
    expect.stringMatching(/^::error file=coin\.ts,line=2,/),
  ]);
  expect(readFileSync(summary, 'utf8')).toContain('## Semaine &lt;3&gt;');
});

test('once solved it passes, and handed in whole it is graded without a remark', () => {
  const copy = copyWith({ 'exponential.ts': solution('exponential'), 'coin.ts': COIN });
  expect(npmTest(copy)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('2 passed, 2 total'),
  });
  const out = folderWith();
  montegrade(['grade', join(copy, '..'), '--assignment', 'public.json', '--out', out], {
    cwd: course,
  });
  expect(readResults(out)).toMatchObject({
    notes: [],
    students: [{ id: 'ada', score: 14, notes: [], exercises: [{ notes: [] }, { notes: [] }] }],
  });
});

test('a bare check gives the verdicts and hints of the instructor’s', () => {
  const copy = copyWith({
    'exponential.ts': RATE_AS_MEAN,
    'coin.ts': COIN.replace('< p', '< 1 - p'),
  });
  expect(vendored(['check'], copy)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(HINT),
  });
  const out = folderWith();
  montegrade(['check', copy, '--assignment', 'public.json', '--out', out], { cwd: course });
  expect(readResults(join(copy, 'reports')).students).toEqual(readResults(out).students);

  expect(vendored(['check', '--only', 'coin'], copy).stdout).toContain('0 réussi sur 1');
  expect(vendored(['grade', '..'], copy)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('pas de corrigés'),
  });
});

test('writing it again keeps what people changed, and updates the rest', () => {
  const copy = copyWith({ 'exponential.ts': RATE_AS_MEAN, 'notes.txt': 'mine' });
  rmSync(join(copy, 'tsconfig.json'));
  const { status, stdout } = write(copy, ['--only', 'exponential']);
  expect(status).toBe(0);
  expect(stdout).toContain('changed them: exponential.ts.');
  expect([read(copy, 'exponential.ts'), read(copy, 'notes.txt')]).toEqual([RATE_AS_MEAN, 'mine']);
  expect(read(copy, 'README.md')).toContain('Checking your work');
  expect(read(copy, 'tsconfig.json')).toBe(read(built, 'tsconfig.json'));
  expect([...filesIn(copy).keys()].filter((path) => path.includes('coin'))).toEqual([]);
});

test.each([
  ['another project', () => folderWith({ 'package.json': '{}' }), 'another project'],
  ['the course’s own folder', () => course, 'not for students'],
  ['an output folder', () => folderWith({ 'results.json': '{}' }), 'not for students'],
])('it leaves %s as it is', (_name, make, message) => {
  const folder = make();
  const before = filesIn(folder);
  expect(write(folder, ['--only', 'exponential'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(filesIn(folder)).toEqual(before);
});

test('it refuses a public file that imports the solution', () => {
  const cwd = folderWith({
    ...COURSE,
    'exercises/coin/functions.ts': "export { sample } from '../../reference/coin/solution';",
  });
  const { status, stderr } = montegrade(['handout', '--only', 'coin', '--out', 'handout'], { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain('functions.ts imports reference/coin/solution.ts');
});
