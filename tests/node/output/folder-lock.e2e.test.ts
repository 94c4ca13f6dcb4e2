import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { withLock } from '../../../grader/node/output/folder-lock';
import { bundled } from '../../support/bundled';
import { folderWith } from '../../support/command';

const built = (name) => JSON.stringify(bundled(`grader/node/output/${name}.ts`));

test('runs that end together in one folder lose no results', async () => {
  const out = folderWith();
  const ROUNDS = 15;
  const script = `
    const { OutputFolder } = require(${built('output-folder')});
    const [out, name, start] = process.argv.slice(1);
    while (Date.now() < start);
    for (let round = 0; round < ${ROUNDS}; round++) {
      const folder = new OutputFolder(out);
      const title = name + round;
      folder.prepare(['grades.csv']);
      folder.draft('grades.csv', title);
      folder.publish(['grades.csv'], { marks: { title, points: {}, students: [] } });
      folder.discardDrafts();
    }`;
  const start = String(Date.now() + 700);
  await Promise.all(
    ['a', 'b', 'c'].map((name) =>
      promisify(execFile)(process.execPath, ['-e', script, out, name, start]),
    ),
  );
  const folders = [
    out,
    ...readdirSync(join(out, 'earlier')).map((name) => join(out, 'earlier', name)),
  ];
  expect(
    new Set(folders.map((folder) => readFileSync(join(folder, 'grades.csv'), 'utf8'))).size,
  ).toBe(3 * ROUNDS);
});

test('the lock of a killed run holds nobody up', () => {
  const folder = folderWith();
  const script = `require(${built('folder-lock')}).withLock(process.argv[1], () => process.kill(process.pid, 'SIGKILL'))`;
  spawnSync(process.execPath, ['-e', script, folder]);
  expect(readdirSync(folder)).toHaveLength(1);
  const start = Date.now();
  expect(withLock(folder, () => readdirSync(folder))).toEqual([
    expect.stringContaining(`-${process.pid}-`),
  ]);
  // Far less than the two minutes after which any claim is too old.
  expect(Date.now() - start).toBeLessThan(30_000);
  expect(readdirSync(folder)).toEqual([]);
});

test('nor does an old one from another machine, or work that fails', () => {
  const folder = folderWith({ 'lock-elsewhere-1-00': '' });
  utimesSync(join(folder, 'lock-elsewhere-1-00'), 0, 0);
  expect(() => withLock(folder, () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(readdirSync(folder)).toEqual([]);
});

test('a wait for the lock of another machine is told of, once', () => {
  const folder = folderWith({ 'lock-elsewhere-1-00': '' });
  const onWait = jest.fn(() => rmSync(join(folder, 'lock-elsewhere-1-00')));
  expect(withLock(folder, () => 'done', onWait)).toBe('done');
  expect(onWait).toHaveBeenCalledTimes(1);
});
