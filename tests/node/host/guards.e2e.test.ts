import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { bestIsolation, processIsolation } from '../../../grader/node/host/sandbox/isolation';
import { startChild } from '../../../grader/node/host/sandbox/start-child';
import { bundled } from '../../support/bundled';
import { folderWith } from '../../support/command';

// These give a script the whole of Node, as if it had left its context, to try the outer guards.

const canaries = folderWith({ 'secret.txt': 'canary' });
const server = createServer((socket) => socket.end());
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

const planted = (name) => join(canaries, `planted-${name}`);

const attempts = (name) => `
  const fs = require('fs');
  const can = (work) => { try { work(); return true; } catch { return false; } };
  const found = {
    read: can(() => fs.readFileSync(${JSON.stringify(join(canaries, 'secret.txt'))})),
    write: can(() => fs.writeFileSync(${JSON.stringify(planted(name))}, '')),
    spawn: can(() => require('child_process').execFileSync(process.execPath, ['--version'])),
    thread: can(() => new (require('worker_threads').Worker)('', { eval: true, execArgv: [] })),
    compile: can(() => Function('')),
  };
  const end = (connect) => { fs.writeSync(1, JSON.stringify({ ...found, connect })); process.exit(); };
  require('net').connect(${server.address().port}, '127.0.0.1', () => end(true)).on('error', () => end(false));`;

async function withoutNodeGuards({ command: [program, ...words] }, script) {
  const { stdout } = await promisify(execFile)(program, [...words, '-e', script], { env: {} });
  return JSON.parse(stdout);
}

test('with no guard, every attempt succeeds', async () => {
  const found = await withoutNodeGuards(processIsolation, attempts('unguarded'));
  expect(Object.values(found)).toEqual(Array(6).fill(true));
});

test("Node's guards stop files, processes, threads and code from strings", async () => {
  const child = startChild(processIsolation, 64, attempts('guarded'));
  expect(JSON.parse(await text(child.stdout))).toMatchObject({
    read: false,
    write: false,
    spawn: false,
    thread: false,
    compile: false,
  });
  expect(existsSync(planted('guarded'))).toBe(false);
});

// .ci/run installs bubblewrap and sets this, so that a broken installation fails there.
const needsBubblewrap = process.env.MONTEGRADE_TEST_BUBBLEWRAP === '1';
const withBubblewrap = needsBubblewrap || bestIsolation().kind === 'bubblewrap' ? test : test.skip;

withBubblewrap('bubblewrap alone stops files and the network', async () => {
  expect(bestIsolation().kind).toBe('bubblewrap');
  expect(await withoutNodeGuards(bestIsolation(), attempts('bubblewrap'))).toMatchObject({
    read: false,
    write: false,
    connect: false,
  });
});

(process.platform === 'win32' ? test.skip : test)(
  'time spent held up by the machine is not counted',
  async () => {
    const script = `
    const { withinCpuLimit } = require(${JSON.stringify(bundled('grader/node/host/cpu-limit.ts'))});
    const spin = (seconds) => { const start = process.cpuUsage(); while (process.cpuUsage(start).user < seconds * 1e6); };
    let runs = 0;
    const held = withinCpuLimit(1, () => { if (runs++ === 0) process.kill(process.pid, 'SIGSTOP'); spin(0.1); });
    console.log(JSON.stringify({ runs, held: !!held, endless: !!withinCpuLimit(0.2, () => spin(100)) }));`;
    const child = spawn(process.execPath, ['-e', script]);
    const printed = once(child.stdout, 'data');
    let isDone = false;
    void printed.then(() => (isDone = true));
    while (!isDone) {
      await sleep(3000);
      child.kill('SIGCONT');
    }
    expect(JSON.parse((await printed)[0])).toMatchObject({ held: true, endless: false });
  },
);
