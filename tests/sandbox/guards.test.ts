import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { bestIsolation, nodeGuards, processIsolation } from '../../grader/sandbox/isolation';
import { folderWith, root } from '../support/command';

// These give a script the whole of Node, as if it had left its context, to try the outer guards.

const canaries = folderWith({ 'secret.txt': 'canary' });
const server = createServer((socket) => socket.end());
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

async function attempts({ command: [program, ...words] }, flags) {
  const script = `
    const fs = require('fs');
    const can = (work) => { try { work(); return true; } catch { return false; } };
    const found = {
      read: can(() => fs.readFileSync(${JSON.stringify(join(canaries, 'secret.txt'))})),
      write: can(() => fs.writeFileSync(${JSON.stringify(join(canaries, `planted-${flags.length}`))}, '')),
      spawn: can(() => require('child_process').execFileSync(process.execPath, ['--version'])),
      compile: can(() => Function('')),
    };
    const end = (connect) => { console.log(JSON.stringify({ ...found, connect })); process.exit(); };
    require('net').connect(${server.address().port}, '127.0.0.1', () => end(true)).on('error', () => end(false));`;
  const { stdout } = await promisify(execFile)(program, [...words, ...flags, '-e', script], {
    env: {},
  });
  return JSON.parse(stdout);
}

test('with no guard, every attempt succeeds', async () => {
  expect(Object.values(await attempts(processIsolation, []))).toEqual([
    true,
    true,
    true,
    true,
    true,
  ]);
});

test("Node's guards stop files, processes and code from strings", async () => {
  const flags = nodeGuards(64);
  expect(await attempts(processIsolation, flags)).toMatchObject({
    read: false,
    write: false,
    spawn: false,
    compile: false,
  });
  expect(existsSync(join(canaries, `planted-${flags.length}`))).toBe(false);
});

const withBubblewrap = bestIsolation().kind === 'bubblewrap' ? test : test.skip;

withBubblewrap('bubblewrap alone stops files and the network', async () => {
  expect(await attempts(bestIsolation(), ['--no-warnings'])).toMatchObject({
    read: false,
    write: false,
    connect: false,
  });
});

(process.platform === 'win32' ? test.skip : test)(
  'time spent held up by the machine is not counted',
  async () => {
    const script = `
    const { withinCpuLimit } = require(${JSON.stringify(join(root, 'dist', 'common', 'cpu-limit.js'))});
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
