import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, montegrade } from '../../support/command';
import { commandsIn, UNRULY_ANSWER } from '../commands/handout/answers';

const GITHUB = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: 'summary.md' };
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');

test('check annotates on GitHub and nowhere else, and the student issues no command', () => {
  const cwd = folderWith({ 'src/exponential.ts': UNRULY_ANSWER, '##[error]a.ts': '' });
  const { status, stdout, stderr } = montegrade(['check', '--junit', 'out/junit.xml'], {
    cwd,
    env: GITHUB,
  });
  expect(status).toBe(1);
  expect(commandsIn(stdout + stderr)).toEqual([
    expect.stringMatching(/^::error file=src\/exponential\.ts,line=4,/),
    expect.stringMatching(/^::warning file=src\/exponential\.ts,.*was taken as/),
  ]);
  expect(read(cwd, 'summary.md')).toContain('0 of 1 passed');
  expect(read(cwd, 'out/junit.xml')).toContain('file="src/exponential.ts"><failure');

  const again = montegrade(['check', '--junit', 'out/junit.xml'], { cwd });
  expect([again.status, commandsIn(again.stdout)]).toEqual([1, []]);
});

test('grade and merge tell of the class, and not of the seed', () => {
  const cwd = folderWith({ 'class/##[error]ada/exponential.ts': UNRULY_ANSWER });
  const seed = 'the-secret-seed';
  const runs = [
    ['grade', 'class', '--seed', seed, '--shard', '1/1', '--out', 'shard', '--junit', 'shard.xml'],
    ['merge', 'shard', '--junit', 'merged.xml'],
  ].map((words) => montegrade(words, { cwd, env: GITHUB }));
  expect(runs.map(({ status }) => status)).toEqual([0, 0]);
  const log = runs.map(({ stdout, stderr }) => stdout + stderr).join('');
  expect(commandsIn(log)).toEqual([]);
  expect(read(cwd, 'summary.md').match(/Graded 1 student/g)).toHaveLength(1);
  expect(read(cwd, 'merged.xml')).toBe(read(cwd, 'shard.xml'));
  expect(log + read(cwd, 'summary.md') + read(cwd, 'merged.xml')).not.toContain(seed);
});

test('--junit does not replace an answer', () => {
  const cwd = folderWith({ 'exponential.ts': UNRULY_ANSWER });
  const { status, stderr } = montegrade(['check', '--junit', 'exponential.ts'], { cwd });
  expect([status, read(cwd, 'exponential.ts')]).toEqual([2, UNRULY_ANSWER]);
  expect(stderr).toContain('is not a JUnit report');
});
