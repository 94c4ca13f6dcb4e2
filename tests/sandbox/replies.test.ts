import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { encodeHead } from '../../grader/sandbox/messages';
import { readInPlace } from '../../grader/sandbox/read-in-place';
import { ReplyReader } from '../../grader/sandbox/reply-reader';

const encode = ({ reply, numbers }) => Buffer.concat([encodeHead(reply, numbers.length), numbers]);

function collect(output) {
  const [reader, replies] = [new ReplyReader(), []];
  const stream = readInPlace(output, {
    space: () => reader.space(),
    fill(bytes) {
      const received = reader.fill(bytes);
      if (received) replies.push({ reply: received.reply, numbers: Buffer.from(received.numbers) });
    },
  });
  return { stream, replies };
}

test('replies come out as they went in, wherever a stream cuts them', () => {
  const message = fc.record({
    reply: fc.string({ unit: 'grapheme' }),
    numbers: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  });
  const property = fc.asyncProperty(fc.array(message), fc.nat(40), async (messages, step) => {
    const [bytes, chunks] = [Buffer.concat(messages.map(encode)), []];
    for (let at = 0; at < bytes.length; at += step + 1) {
      chunks.push(bytes.subarray(at, at + step + 1));
    }
    const { stream, replies } = collect(Readable.from(chunks));
    await once(stream, 'end');
    expect(replies).toEqual(messages);
  });
  return fc.assert(property, { seed: 1 });
});

test("a child's pipe is read in place, and the child still closes", async () => {
  const numbers = Buffer.from(Float64Array.from({ length: 300_000 }, (_, index) => index).buffer);
  const messages = [
    { reply: 'long', numbers },
    { reply: 'empty', numbers: Buffer.alloc(0) },
  ];
  const child = spawn(process.execPath, ['-e', 'process.stdin.pipe(process.stdout)']);
  const { stream, replies } = collect(child.stdout);
  child.stdin.end(Buffer.concat(messages.map(encode)));
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(stream).not.toBe(child.stdout);
  expect(replies.map(({ reply }) => reply)).toEqual(['long', 'empty']);
  expect(replies[0].numbers.equals(numbers)).toBe(true);
});

test('a reply of impossible size is refused before memory is taken for it', () => {
  const reader = new ReplyReader();
  const copied = encodeHead({}, 2 ** 31).copy(reader.space());
  expect(() => reader.fill(copied)).toThrow(/impossible size/);
});
