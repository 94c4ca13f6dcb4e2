import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gradeClass, withAssignment } from '../../support/class';
import {
  command,
  environment,
  folderWith,
  montegrade,
  readResults,
  solution,
} from '../../support/command';

const RIGHT = solution('uniform-interval');
const onLinux = process.platform === 'linux' ? test : test.skip;
const bytesOf = (out) => readFileSync(join(out, 'results.json'), 'utf8');

/** The environment of a command that first runs this script. */
const preloading = (script) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(folderWith({ 'first.js': script }), 'first.js'))}`,
});

function readProc(path) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}
const isAlive = (pid) =>
  /State:\s+[^ZX]/.test(readProc(`${pid}/status`).replace(/\t/g, ' ').replace(/ +/g, ' '));
const descendantsOf = (pid) =>
  readdirSync('/proc')
    .filter((name) => readProc(`${name}/status`).includes(`PPid:\t${pid}\n`))
    .flatMap((child) => [child, ...descendantsOf(child)]);

async function until(holds) {
  for (let tries = 0; tries < 600 && !holds(); tries++) await sleep(50);
  expect(holds()).toBe(true);
}

onLinux.each([
  ['SIGINT', {}],
  ['SIGKILL', {}],
  ['SIGKILL', { PATH: '' }],
])(
  '%s leaves no process and the earlier results, and the next run resumes (%j)',
  async (signal, env) => {
    const { input, out } = gradeClass({
      'ada/uniform-interval.ts': RIGHT,
      'bob/uniform-interval.ts': '',
    });
    const before = bytesOf(out);
    const slow =
      'export function sample(rng) { for (let turn = 0; turn < 5e5; turn++) rng(); return 0; }';
    writeFileSync(join(input, 'ada', 'uniform-interval.ts'), `${RIGHT}// edited`);
    writeFileSync(join(input, 'bob', 'uniform-interval.ts'), slow);
    const words = ['grade', input, '--seed', 'test', '--out', out, '--jobs', '1'];
    const run = spawn(process.execPath, [command, ...words], { env: environment(env) });
    let printed = '';
    run.stdout.on('data', (chunk) => (printed += chunk));
    const sandboxes = () =>
      descendantsOf(run.pid).filter((pid) => readProc(`${pid}/cmdline`).includes('permission'));
    await until(() => printed.includes('[1/2]') && sandboxes().length > 0);
    await sleep(500);
    const started = descendantsOf(run.pid);
    run.kill(signal);
    await once(run, 'exit');
    await until(() => !started.some(isAlive));
    expect(bytesOf(out)).toBe(before);

    const cache = join(out, '.montegrade', 'cache');
    const stamps = () => readdirSync(cache).map((name) => statSync(join(cache, name)).mtimeMs);
    const kept = stamps();
    writeFileSync(join(input, 'bob', 'uniform-interval.ts'), '');
    expect(montegrade(words).status).toBe(0);
    expect(stamps()).toEqual(kept);
    expect(readdirSync(join(out, '.montegrade')).sort()).toEqual([
      'cache',
      expect.stringMatching(/^graded-/),
      'state.json',
    ]);
  },
);

test('a full disk is a clear error that leaves the earlier results whole', () => {
  const { input, out } = gradeClass({ 'ada/uniform-interval.ts': RIGHT });
  const [before, page] = [bytesOf(out), readFileSync(join(out, 'students', 'ada.html'), 'utf8')];
  writeFileSync(join(input, 'ada', 'uniform-interval.ts'), '');
  const env = preloading(`
    const fs = require('node:fs');
    const { writeFileSync } = fs;
    fs.writeFileSync = (path, ...rest) => {
      if (!String(path).includes('grades.csv')) return writeFileSync(path, ...rest);
      throw Object.assign(new Error('full'), { code: 'ENOSPC', syscall: 'write' });
    };`);
  const run = montegrade(['grade', input, '--seed', 'test', '--out', out], { env });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('The disk is full') });
  expect([bytesOf(out), readFileSync(join(out, 'students', 'ada.html'), 'utf8')]).toEqual([
    before,
    page,
  ]);
});

test('a folder that cannot be written is a clear error', () => {
  const cwd = folderWith({ 'class/ada/uniform-interval.ts': RIGHT, file: '' });
  const run = montegrade(['grade', 'class', '--out', join('file', 'out')], { cwd });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot write') });
});

test("a fault of the grader exits 3, and is no student's zero", () => {
  const env = preloading(`
    const { stringify } = JSON;
    // This strikes as the grader writes its request to the sandbox.
    JSON.stringify = (value, ...rest) => {
      if (value?.order && value.modules?.[0].code.includes('unlucky')) throw new Error('planted fault');
      return stringify(value, ...rest);
    };`);
  const cwd = folderWith({
    'class/ada/uniform-interval.ts': `${RIGHT}export const unlucky = 1;`,
    'class/bob/uniform-interval.ts': RIGHT,
  });
  const scores = () => readResults(join(cwd, 'reports')).students.map(({ score }) => score);
  const run = montegrade(['grade', 'class', '--jobs', '1'], { cwd, env });
  expect(run).toMatchObject({ status: 3, stderr: expect.stringContaining('planted fault') });
  expect(scores()).toEqual([null, 10]);
  expect(montegrade(['grade', 'class'], { cwd }).status).toBe(0);
  expect(scores()).toEqual([10, 10]);
});

test('a runaway type or a huge file stalls no one', () => {
  const digits = [...'0123456789'].map((digit) => `'${digit}'`).join(' | ');
  const runaway = `type D = ${digits};\ntype Many = \`\${D}\${D}\${D}\${D}\`;
    type Slow<T> = T extends unknown ? { [K in Many as \`\${K}\${T & string}\`]: T }[\`0000\${T & string}\`] : never;
    export const all: Slow<Many> = '0000';`;
  const { resultOf } = gradeClass({
    'ada/uniform-interval.ts': `${RIGHT}\n${runaway}`,
    'bob/uniform-interval.ts': `${RIGHT}\nexport const table = [${'0.123456,'.repeat(400_000)}];`,
    'cy/uniform-interval.ts': RIGHT,
  });
  const ada = resultOf('ada', 'uniform-interval');
  expect(ada.status).toBe('pass');
  expect(ada.notes[0].id).toMatch(/^type/);
  expect(resultOf('bob', 'uniform-interval')).toMatchObject({ status: 'error', score: 0 });
  expect(resultOf('cy', 'uniform-interval')).toMatchObject({ status: 'pass', notes: [] });
}, 300_000);

test('an assignment that requires isolation is refused without bubblewrap', () => {
  const input = folderWith({ 'ada/uniform-interval.ts': RIGHT });
  const run = montegrade(['grade', input, ...withAssignment({ requireIsolation: true })], {
    env: { PATH: '' },
  });
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bubblewrap does not work here'),
  });
  expect(
    gradeClass({ 'ada/uniform-interval.ts': RIGHT }, [], { env: { PATH: '' } }).stdout,
  ).toContain('Isolation: a separate process');
});
