import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sayError } from '../../../grader/core/common/explain';
import { KIND_NAMES } from '../../../grader/core/kinds/list';
import { scaffold } from '../../../grader/node/commands/scaffold';
import { filesUnder } from '../../../grader/node/host/folders';
import { createWording } from '../../../grader/node/host/wording';
import { folderWith, montegrade, root } from '../../support/command';

const say = createWording('en');
const read = (...path) => readFileSync(join(...path), 'utf8');

function refusal(id, folder) {
  try {
    scaffold(id, 'sampler', folder, say);
  } catch (error) {
    return sayError(error, say);
  }
}

test('every kind passes verify as it is written', () => {
  const cwd = folderWith();
  for (const kind of KIND_NAMES) scaffold(`my-${kind}`, kind, cwd, say);
  const { status, stdout } = montegrade(['verify', '--no-deep'], { cwd });
  expect(stdout.trim().split('\n').sort()).toEqual([
    '8 of 8 exercises are sound.',
    ...KIND_NAMES.map((kind) => `✓ my-${kind}`).sort(),
  ]);
  expect(status).toBe(0);
});

test('the flags choose the kind, folder and language, and the next steps are printed', () => {
  const cwd = folderWith();
  const args = ['new', 'ma-loi', '--kind', 'rejection', '--out', 'mon cours/été', '--lang', 'fr'];
  const { status, stdout } = montegrade(args, { cwd });
  expect(status).toBe(0);
  expect(stdout).toContain('montegrade verify --only ma-loi');
  const folder = join(cwd, 'mon cours', 'été', 'exercises', 'ma-loi');
  expect(JSON.parse(read(folder, 'exercise.json')).kind).toBe('rejection');
  expect(read(folder, 'statement.fr.md')).toContain('Travail demandé');
});

test.each([
  ['exercises', 'exercise'],
  ['reference', 'reference'],
])('the $schema in %s/ leads to a copy inside the folder', (side, name) => {
  const folder = folderWith();
  scaffold('erlang', 'sampler', folder, say);
  const file = join(folder, side, 'erlang', `${name}.json`);
  const schema = join(dirname(file), JSON.parse(read(file)).$schema);
  expect(schema.startsWith(folder)).toBe(true);
  expect(read(schema)).toBe(read(root, 'grader', 'schemas', `${name}.schema.json`));
});

test.each([
  ['Gamma Law', 'as in gamma-law'],
  ['gammaLaw', 'as in gamma-law'],
  ['loi_bêta', 'as in loi-beta'],
  ['../up', 'cannot be an id'],
  ['2d', 'a letter first'],
  ['', 'cannot be an id'],
  ['a'.repeat(61), 'at most 60'],
  ['aux', 'Windows'],
  ['laplace', 'built-in'],
  ['boxmuller', 'box-muller'],
])('the id "%s" is refused, and nothing is written', (id, reason) => {
  const folder = folderWith();
  expect(refusal(id, folder)).toContain(reason);
  expect(filesUnder(folder)).toEqual([]);
});

test.each(['exercises/mine/notes.md', 'reference/mine/solution.ts'])('%s is kept', (path) => {
  const folder = folderWith({ [path]: 'my work' });
  expect(refusal('mine', folder)).toContain('already exists');
  expect(filesUnder(folder)).toEqual([path]);
  expect(read(folder, path)).toBe('my work');
});

test('a second exercise leaves the schemas alone', () => {
  const folder = folderWith();
  scaffold('first', 'sampler', folder, say);
  const schema = join(folder, 'schemas', 'exercise.schema.json');
  writeFileSync(schema, '{}');
  expect(scaffold('second', 'sampler', folder, say)).toHaveLength(5);
  expect(read(schema)).toBe('{}');
});

test.each(['exercises', 'reference', 'schemas'])('a file named %s leaves no half', (name) => {
  const folder = folderWith({ [name]: 'in the way' });
  expect(refusal('mine', folder)).toContain(join(folder, name));
  expect(filesUnder(folder)).toEqual([name]);
});

test('nothing is written inside the package, even through a link', () => {
  const link = join(folderWith(), 'link');
  symlinkSync(root, link, 'junction');
  for (const folder of [root, join(root, 'not', 'yet'), link]) {
    expect(refusal('mine', folder)).toContain('--out');
    expect(existsSync(join(folder, 'exercises', 'mine'))).toBe(false);
  }
});

test.each([
  [['mine', '--kind', 'markov'], /"markov".*sampler, inversion, rejection, estimator, function/],
  [['poisson'], /poisson is a built-in exercise/],
])('new %j exits 2', (args, message) => {
  const { status, stderr } = montegrade(['new', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('`check` tells an author how to load the exercises of the current folder', () => {
  const cwd = folderWith({
    'exercises/hump/exercise.json': '{}',
    'answers/hump.ts': 'export const sample = () => 1;',
  });
  for (const path of ['answers', join('answers', 'hump.ts')]) {
    expect(montegrade(['check', path], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('(hump), add --only'),
    });
  }
});
