import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { fromBuffer } from 'yauzl';
import { environment, folderWith, montegrade, readResults, root } from '../../../support/command';

// Right on the public cases alone, and it tries to tell what the others are.
const OVERFITTED = (
  rates,
) => `export function sample(rng: () => number, { lambda }: { lambda: number }) {
  if (!${JSON.stringify(rates)}.includes(lambda)) throw new Error('the rate is ' + lambda);
  return -Math.log(1 - rng()) / lambda;
}`;
const BUILD = ['gradescope', '--only', 'exponential', '--out'];
const ASSIGNMENT = 'montegrade/vendored-assignment.json';

let zip;
let entries;
const seedOf = (files) => JSON.parse(Buffer.from(files[ASSIGNMENT]).toString()).seed;

beforeAll(() => {
  zip = join(folderWith(), 'autograder.zip');
  expect(montegrade([...BUILD, zip])).toMatchObject({ status: 0, stderr: '' });
  entries = unzipSync(readFileSync(zip));
});

/** The zip unpacked beside a submission, and the command that run_autograder runs there. */
function autograder(answer) {
  const folder = folderWith({ ...entries, 'class/ada/exponential.ts': answer });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const words = ['montegrade/dist/cli/main.js', 'autograde', 'class/ada', '--out', 'results.json'];
  const run = () => spawnSync(process.execPath, words, { cwd: folder, env: environment() }).status;
  return { folder, run };
}

test('its scripts are executable, and it holds no solution', async () => {
  const archive = await promisify(fromBuffer)(readFileSync(zip));
  const modes = new Map();
  archive.on('entry', (entry) => modes.set(entry.fileName, entry.externalFileAttributes >>> 16));
  await new Promise((resolve) => archive.on('end', resolve));
  expect([modes.get('setup.sh'), modes.get('run_autograder')]).toEqual([0o100755, 0o100755]);
  expect([...modes.keys()].filter((path) => /\/solution\.|mistakes\//.test(path))).toEqual([]);
});

test('its seed is secret, and is kept when it is built again', () => {
  expect(seedOf(entries)).toMatch(/^secret-[0-9a-f]{32}$/);
  expect(montegrade([...BUILD, zip, '--visibility', 'after_published']).status).toBe(0);
  const again = unzipSync(readFileSync(zip));
  expect(seedOf(again)).toBe(seedOf(entries));
  expect(Buffer.from(again.run_autograder).toString()).toContain('--visibility after_published');
});

test('it replaces no other file', () => {
  const other = join(folderWith({ 'class.zip': 'the work of a class' }), 'class.zip');
  expect(montegrade([...BUILD, other]).status).toBe(2);
  expect(montegrade(['autograde', '.', '--only', 'pi', '--seed', 'a', '--out', other]).status).toBe(
    2,
  );
  expect(readFileSync(other, 'utf8')).toBe('the work of a class');
});

test('it gives the mark of grade, on hidden cases that it does not show', () => {
  const { cases } = JSON.parse(
    readFileSync(join(root, 'exercises', 'exponential', 'exercise.json'), 'utf8'),
  );
  const { folder, run } = autograder(OVERFITTED(cases.map(({ params }) => params.lambda)));
  expect(run()).toBe(0);
  montegrade(['grade', 'class', '--seed', seedOf(entries)], { cwd: folder });
  const [{ score, exercises }] = readResults(join(folder, 'reports')).students;
  const output = expect.stringContaining(exercises[0].diagnosis[0].message);
  expect(readResults(folder)).toMatchObject({
    score,
    tests: [{ number: '1', score, max_score: 10, status: 'failed', output_format: 'text', output }],
  });
  const text = JSON.stringify(readResults(folder));
  expect(text).toContain('hidden case 1');
  expect(text).not.toMatch(/the rate is|secret-/);
});

test('a fault of the grader leaves no mark, not even an earlier one', () => {
  const { folder, run } = autograder(OVERFITTED([]));
  writeFileSync(join(folder, 'results.json'), '{ "score": 0, "stdout_visibility": "hidden" }');
  writeFileSync(join(folder, 'montegrade', 'dist', 'compiler-service.js'), 'process.exit(9)');
  expect(run()).toBe(3);
  expect(existsSync(join(folder, 'results.json'))).toBe(false);
});
