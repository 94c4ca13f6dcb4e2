import type { DrawTask } from '../task';
import { nextUniform } from './generator';
import { halted } from './halt';
import { Bytes, Counters, Doubles, type Job } from './job';
import { exported } from './linker';
import { chosenUniform, meter, resetMeter, rng } from './meter';
import { copyDraw } from './returned';
import { countCalls, type Exports, trials } from './trials';

const SLICE = 1024;
const LARGEST_UNIFORM = 1 - 2 ** -53;
// A candidate copied into single precision is still that candidate.
const SAME_CANDIDATE = 1e-6;

/** Lays out the draws, then the first candidates, then the trial counts. */
export function startDraws(task: DrawTask, answer: Exports, params: unknown): Job {
  const { count, dimension, firstUniforms } = task;
  const shape = { vector: task.vector, dimension };
  const kept = task.candidates ?? 0;
  const counting = kept > 0;
  const sample = exported(answer, 'sample');
  if (counting) {
    const propose = exported(answer, 'propose');
    if (!trials.instrumented) countCalls(propose, answer);
    trials.shape = shape;
    trials.first = new Doubles(dimension);
    trials.last = new Doubles(dimension);
  }
  const size = (count + kept) * dimension;
  const numbers = new Bytes(8 * size + (counting ? 4 * count : 0));
  const values = new Doubles(numbers, 0, size);
  const trialCounts = new Counters(numbers, 8 * size);
  const tally = { done: 0, total: 0, least: 2 ** 30 - 1, most: 0, strays: 0 };
  meter.choosing = firstUniforms !== undefined;

  function recordTrials(draw: number): void {
    trialCounts[draw] = trials.count;
    let stray = trials.count === 0;
    for (let index = 0; index < dimension; index++) {
      const value = values[draw * dimension + index];
      const gap = value - trials.last[index];
      if (gap * gap > SAME_CANDIDATE * SAME_CANDIDATE * value * value) stray = true;
      if (draw < kept) {
        values[(count + draw) * dimension + index] = trials.count > 0 ? trials.first[index] : NaN;
      }
    }
    if (stray) tally.strays++;
  }

  function advance(): boolean {
    const end = tally.done + SLICE < count ? tally.done + SLICE : count;
    for (let draw = tally.done; draw < end; draw++) {
      if (firstUniforms !== undefined) chosenUniform[0] = choose(firstUniforms, draw, count);
      resetMeter();
      trials.count = trials.depth = 0;
      const value = sample(rng, params);
      if (halted.by !== undefined) return false;
      const { uniforms } = meter;
      tally.total += uniforms;
      if (uniforms < tally.least) tally.least = uniforms;
      if (uniforms > tally.most) tally.most = uniforms;
      copyDraw('sample', value, shape, values, draw * dimension);
      if (counting) recordTrials(draw);
    }
    tally.done = end;
    return end < count;
  }

  const summary = (): string => `[${tally.total},${tally.least},${tally.most},${tally.strays}]`;
  return { advance, numbers, summary };
}

function choose(source: 'stratified' | number[], draw: number, count: number): number {
  if (source !== 'stratified') return source[draw];
  const jittered = ((draw >> 1) + nextUniform()) / (count >> 1);
  return jittered < 1 ? jittered : LARGEST_UNIFORM;
}
