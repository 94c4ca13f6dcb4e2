import type { BufferPool } from '../../../core/sandbox/buffer-pool';
import type { Received, Reply } from '../../../core/sandbox/messages';
import { PREFIX_BYTES } from './framing';

// Far above any honest reply, and low enough that a false length cannot exhaust the grader.
const MOST_JSON_BYTES = 1 << 20;
const MOST_NUMBER_BYTES = 1 << 28;

/** Puts replies together as their bytes arrive. */
export class ReplyReader {
  private parts: Buffer[] = [Buffer.alloc(PREFIX_BYTES)];
  private part = 0;
  private filled = 0;

  constructor(private readonly pool?: BufferPool) {}

  /** Takes the next bytes of the stream, and gives the replies that they complete. */
  read(chunk: Buffer): Received[] {
    const replies: Received[] = [];
    for (let used = 0; used < chunk.length;) {
      const copied = chunk.copy(this.parts[this.part], this.filled, used);
      used += copied;
      const received = this.advance(copied);
      if (received) replies.push(received);
    }
    return replies;
  }

  /** Moves past bytes that were just copied. A reply's parts are its prefix, JSON and numbers. */
  private advance(bytes: number): Received | undefined {
    for (this.filled += bytes; this.part < this.parts.length; this.part++) {
      const buffer = this.parts[this.part];
      if (this.filled < buffer.length) return undefined;
      this.filled = 0;
      if (this.part === 0) this.allocate(buffer.readUInt32LE(0), buffer.readUInt32LE(4));
    }
    const [prefix, json, numbers] = this.parts;
    this.parts = [prefix];
    this.part = 0;
    return { reply: JSON.parse(json.toString()) as Reply, numbers: numbers.buffer as ArrayBuffer };
  }

  private allocate(jsonBytes: number, numberBytes: number): void {
    if (jsonBytes > MOST_JSON_BYTES || numberBytes > MOST_NUMBER_BYTES) {
      throw new Error('the sandbox announced a reply of impossible size');
    }
    const numbers = Buffer.from(this.pool?.take(numberBytes) ?? new ArrayBuffer(numberBytes));
    this.parts.push(Buffer.allocUnsafe(jsonBytes), numbers);
  }
}
