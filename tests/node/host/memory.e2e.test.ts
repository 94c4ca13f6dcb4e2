import { text } from 'node:stream/consumers';
import { connectUnder } from '../../../grader/node/host/sandbox/child-connection';
import { encodeHead } from '../../../grader/node/host/sandbox/framing';
import { bestIsolation, processIsolation } from '../../../grader/node/host/sandbox/isolation';
import { serverScript, startChild } from '../../../grader/node/host/sandbox/start-child';

const LIMIT_MEGABYTES = 64;

/** Asks to load a module. None has the export that the task calls, so any reply is a halt. */
const requestToLoad = (code) => ({
  modules: [{ code, links: [] }],
  cpuSeconds: 20,
  order: { task: { kind: 'call', name: 'absent', params: {} }, entry: 0 },
});

async function outcomeOf(isolation, code) {
  const connection = connectUnder(isolation)(LIMIT_MEGABYTES);
  const outcome = await connection.ask(requestToLoad(code));
  await connection.close();
  return outcome;
}

describe.each([...new Set([processIsolation, bestIsolation()])])('with $kind', (isolation) => {
  test.each([
    {
      name: 'typed arrays',
      code: 'const all = []; for (;;) all.push(new Float64Array(1e6).fill(1));',
    },
    {
      name: 'copies',
      code: 'const all = [new Uint8Array(1e7)]; for (;;) all.push(all[0].slice());',
    },
    { name: 'plain arrays', code: 'const all = []; for (;;) all.push(new Array(1e5).fill(0.5));' },
    { name: 'one call of a built-in', code: 'new Uint8Array(1e9).fill(1); for (;;);' },
    { name: 'an array held at the reply', code: 'exports.held = new Uint8Array(2e8).fill(1);' },
  ])('the limit stops $name', async ({ code }) => {
    expect(await outcomeOf(isolation, code)).toMatchObject({ outOfMemory: true });
  });

  test('code may use all of its share, however much the grader holds', async () => {
    const ballast = Buffer.alloc(250 * 2 ** 20, 1);
    const code = `exports.held = new Uint8Array(${LIMIT_MEGABYTES} * 2 ** 20).fill(1); throw 'loaded';`;
    const { reply } = await outcomeOf(isolation, code);
    expect(reply.halt.detail).toContain('loaded');
    ballast.fill(0);
  });
});

test('a failed reading ends the process with its reason, and gives no reply', async () => {
  const blind = 'process.memoryUsage.rss = () => 0;';
  const child = startChild(
    processIsolation,
    LIMIT_MEGABYTES,
    blind + serverScript(LIMIT_MEGABYTES),
  );
  child.stdin.write(encodeHead(requestToLoad('')));
  const [output, errors] = await Promise.all([text(child.stdout), text(child.stderr)]);
  expect(output).toBe('');
  expect(errors).toContain('does not report how much memory');
});
