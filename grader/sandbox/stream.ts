import { createHash } from 'node:crypto';
import { nextUniform, seedGenerator } from './inside/generator';
import type { Stream } from './task';

/** Different names give unrelated streams. No student's name is ever among them. */
export function streamOf(...names: (string | number)[]): Stream {
  const bytes = createHash('sha256').update(JSON.stringify(names)).digest();
  return [0, 4, 8, 12].map((at) => bytes.readInt32LE(at)) as Stream;
}

/** The uniforms that a run on this stream is given, from position `from` up to `to`. */
export function uniformsOf(stream: Stream, from: number, to: number): number[] {
  seedGenerator(stream);
  for (let skipped = 0; skipped < from; skipped++) nextUniform();
  return Array.from({ length: to - from }, nextUniform);
}
