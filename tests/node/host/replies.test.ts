import fc from 'fast-check';
import { encodeHead } from '../../../grader/node/host/sandbox/framing';
import { ReplyReader } from '../../../grader/node/host/sandbox/reply-reader';

const encode = ({ reply, numbers }) => Buffer.concat([encodeHead(reply, numbers.length), numbers]);

test('replies come out as they went in, wherever a stream cuts them', () => {
  const message = fc.record({
    reply: fc.string({ unit: 'grapheme' }),
    numbers: fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  });
  const property = fc.property(fc.array(message), fc.nat(40), (messages, step) => {
    const bytes = Buffer.concat(messages.map(encode));
    const reader = new ReplyReader();
    const replies = [];
    for (let at = 0; at < bytes.length; at += step + 1) {
      replies.push(...reader.read(bytes.subarray(at, at + step + 1)));
    }
    expect(replies.map(({ reply, numbers }) => ({ reply, numbers: Buffer.from(numbers) }))).toEqual(
      messages,
    );
  });
  fc.assert(property, { seed: 1 });
});

test('a reply of impossible size is refused before memory is taken for it', () => {
  expect(() => new ReplyReader().read(encodeHead({}, 2 ** 31))).toThrow(/impossible size/);
});
