import { spawnSync } from 'node:child_process';
import { bestIsolation, probeBubblewrap } from '../../../grader/node/host/sandbox/isolation';
import { createWording } from '../../../grader/node/host/wording';

test.each([
  [
    [process.execPath, '-e', 'console.error("no namespaces\\nhere"); process.exit(1)', '--'],
    'no namespaces here',
  ],
  [[process.execPath, '-e', 'process.exit(127)', '--'], 'exit 127'],
  [['no-such-bwrap'], 'ENOENT'],
])('a bubblewrap that fails is dropped, with the reason (%#)', (command, reason) => {
  const { kind, bubblewrapFailure: failure } = probeBubblewrap(command);
  expect(kind).toBe('process');
  for (const key of ['terminal.bubblewrapFailed', 'config.noIsolation']) {
    expect(createWording('en')(key, { failure })).toContain(reason);
  }
});

const withBubblewrap = bestIsolation().kind === 'bubblewrap' ? test : test.skip;

withBubblewrap('the sandbox’s /proc holds only the link by which Node finds its libraries', () => {
  const [program, ...flags] = bestIsolation().command;
  const script =
    'String([fs.readdirSync("/proc"), fs.readdirSync("/proc/self"), fs.readlinkSync("/proc/self/exe")])';
  const { stdout } = spawnSync(program, [...flags, '-p', script], { env: {}, encoding: 'utf8' });
  expect(stdout.trim()).toBe(`self,exe,${process.execPath}`);
});
