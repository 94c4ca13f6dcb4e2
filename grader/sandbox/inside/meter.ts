import type { Stream } from '../task';
import { fillUniforms, seedGenerator } from './generator';
import { halt } from './halt';

// Uniforms are made in blocks, which leaves `rng` small. Each context compiles it anew, wherever
// the student calls it, and that costs more than the draws do.
const BLOCK = 256;
const block = new Float64Array(BLOCK);

/** What the current call to the student's code has used, and may use. */
export const meter = {
  /** The place in the block of the next uniform. */
  next: 0,
  /** The call has taken `next` minus this many uniforms. */
  origin: 0,
  turns: 0,
  givenCalls: 0,
  uniformLimit: 0,
  turnLimit: 0,
  usedMathRandom: false,
};

export function startStream(stream: Stream): void {
  seedGenerator(stream);
  fillUniforms(block, BLOCK);
  meter.next = 0;
  resetMeter();
}

export function resetMeter(): void {
  meter.origin = meter.next;
  meter.turns = 0;
}

export function uniformsTaken(): number {
  return meter.next - meter.origin;
}

export function rng(): number {
  const uniform = block[meter.next];
  if (++meter.next === BLOCK) nextBlock();
  return uniform;
}

function nextBlock(): void {
  fillUniforms(block, BLOCK);
  meter.next = 0;
  meter.origin -= BLOCK;
  if (-meter.origin > meter.uniformLimit) halt('neverAccepts');
}

/** Moves the next uniform into [low, low + width). */
export function squeezeNextUniform(low: number, width: number): void {
  const squeezed = low + width * block[meter.next];
  block[meter.next] = squeezed < 1 ? squeezed : 1 - 2 ** -53;
}

/** The compiler puts a call to this at the top of every loop body. */
export function loopTurn(): void {
  if (++meter.turns > meter.turnLimit) halt('endlessLoop');
}
