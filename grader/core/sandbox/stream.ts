import { sha256 } from '@noble/hashes/sha2';
import type { Rng } from '../math';
import { fillUniforms, seedGenerator } from './inside/generator';
import type { Stream } from './task';

/** Different names give unrelated streams. No student's name is ever among them. */
export function streamOf(...names: (string | number)[]): Stream {
  const bytes = new DataView(sha256(JSON.stringify(names)).buffer);
  return [0, 4, 8, 12].map((at) => bytes.getInt32(at, true)) as Stream;
}

/** The uniforms that a run on this stream is given, from position `from` up to `to`. */
export function uniformsOf(stream: Stream, from: number, to: number): number[] {
  seedGenerator(stream);
  const skipped = new Float64Array(4096);
  for (let left = from; left > 0; left -= skipped.length) {
    fillUniforms(skipped, 0, Math.min(left, skipped.length));
  }
  const uniforms = new Float64Array(to - from);
  fillUniforms(uniforms, 0, uniforms.length);
  return Array.from(uniforms);
}

/** The uniforms of a stream, for code outside the sandbox. Use it up before asking for another. */
export function rngOf(stream: Stream): Rng {
  seedGenerator(stream);
  const block = new Float64Array(512);
  let next = block.length;
  return () => {
    if (next === block.length) {
      fillUniforms(block, 0, block.length);
      next = 0;
    }
    return block[next++];
  };
}
