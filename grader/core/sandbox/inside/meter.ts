import type { Stream } from '../task';
import { fillUniforms, seedGenerator } from './generator';
import { halt } from './halt';

// Uniforms are made in blocks, which leaves `rng` small. Each context compiles it anew, wherever
// the student calls it, and that costs more than the draws do.
const BLOCK = 512;
export const block = new Float64Array(BLOCK);

/** What the current call to the student's code has used, and may use. */
export const meter = {
  /** The place in the block of the next uniform. */
  next: 0,
  /** The call has taken `next` minus this many uniforms. */
  origin: 0,
  turns: 0,
  /** Over the whole task: the calls to each parameter that is a function, in the parameters' order. */
  givenCalls: new Float64Array(0),
  /** For an edited answer: loop turns and calls over the whole task, and their limit if it has one. */
  steps: 0,
  stepLimit: 0,
  uniformLimit: 0,
  turnLimit: 0,
  usedMathRandom: false,
};

export function startStream(stream: Stream): void {
  seedGenerator(stream);
  // Most streams are for a few draws, or none.
  meter.next = BLOCK - 16;
  fillUniforms(block, meter.next, BLOCK);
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
  fillUniforms(block, 0, BLOCK);
  meter.next = 0;
  meter.origin -= BLOCK;
  if (-meter.origin > meter.uniformLimit) halt('neverAccepts');
}

/** The compiler puts a call to this at the top of every loop body. */
export function loopTurn(): void {
  if (++meter.turns > meter.turnLimit) halt('endlessLoop');
}

/**
 * Stands for `loopTurn` in an edited answer, whose limit is for the whole task. A list that a
 * built-in is to go through is passed through it, and counts for a step every eight entries.
 */
export function countStep(list?: ArrayLike<unknown>): unknown {
  meter.steps += list ? 1 + (list.length >>> 3) : 1;
  if (meter.steps > meter.stepLimit) halt('endlessLoop');
  return list;
}
