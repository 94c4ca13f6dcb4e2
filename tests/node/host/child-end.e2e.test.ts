import { spawn } from 'node:child_process';
import { endOf } from '../../../grader/node/host/sandbox/child-end';

test('a child has ended, with all its output, though another process holds its pipes open', async () => {
  const script = `
    const options = { stdio: 'inherit', detached: true };
    const holder = child_process.spawn(process.execPath, ['-e', 'setTimeout(() => {}, 200000)'], options);
    fs.writeSync(2, String(holder.pid));
    process.exit(7);`;
  const child = spawn(process.execPath, ['-e', script]);
  let holder = '';
  child.stderr.on('data', (chunk) => (holder += chunk));
  await endOf(child);
  expect(child.exitCode).toBe(7);
  expect(holder).toMatch(/^[1-9]\d*$/);
  // This throws if the holder is gone.
  process.kill(Number(holder));
});

test('a child that could not be started has ended', async () => {
  const child = spawn('no-such-program');
  const failed = jest.fn();
  child.on('error', failed);
  await endOf(child);
  expect(failed).toHaveBeenCalledWith(expect.objectContaining({ code: 'ENOENT' }));
});
