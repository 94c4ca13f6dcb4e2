import type { DrawTask, Shape } from '../task';
import { halted } from './halt';
import { Counters, Doubles, type Job, reserve } from './job';
import { exported } from './linker';
import { resetMeter, rng, squeezeNextUniform, uniformsTaken } from './meter';
import { copyDraw } from './returned';
import { countCalls, type Exports, recordTrials, startTrials, trials } from './trials';

const { apply } = Reflect;
const { bind } = Function.prototype;
const { min, max } = Math;

const SLICE = 512;

/** For each draw of the slice, where the range of its first uniform starts. Last, their width. */
const squeeze = new Doubles(SLICE + 1);

/** Uniforms taken by the draws so far. */
const taken = { least: 0, most: 0 };

/** Lays out the draws, then the first candidates, then the trial counts. */
export function startDraws(task: DrawTask, answer: Exports, params: unknown): Job {
  const { count, dimension, firstUniforms, candidates = 0 } = task;
  const shape = { vector: task.vector, dimension };
  const size = (count + candidates) * dimension;
  const buffer = reserve(8 * size + (candidates > 0 ? 4 * count : 0));
  const values = new Doubles(buffer, 0, count * dimension);
  // Bound, it is not inlined into the loop below, which then need not be compiled for every case.
  const draw = apply(bind, exported(answer, 'sample'), [undefined, rng, params]) as () => unknown;
  trials.strays = 0;
  if (candidates > 0) {
    const propose = exported(answer, 'propose');
    if (!trials.instrumented) countCalls(propose, answer);
    const firsts = new Doubles(buffer, 8 * count * dimension, candidates * dimension);
    startTrials(shape, firsts, candidates, new Counters(buffer, 8 * size, count));
  }
  taken.least = 2 ** 30 - 1;
  taken.most = 0;
  let done = 0;
  let total = 0;

  const width = firstUniforms === undefined ? 1 : firstUniforms === 'stratified' ? 2 / count : 0;
  squeeze[SLICE] = width;
  for (let index = 0; index < SLICE; index++) squeeze[index] = 0;

  function advance(): boolean {
    const end = done + SLICE < count ? done + SLICE : count;
    if (firstUniforms === 'stratified') placeStrata(done);
    else if (firstUniforms !== undefined) {
      for (let row = done; row < end; row++) squeeze[row - done] = firstUniforms[row];
    }
    total += drawSlice(draw, shape, values, done, end);
    done = end;
    return end < count;
  }

  return { advance, summary: () => `[${total},${taken.least},${taken.most},${trials.strays}]` };
}

function placeStrata(from: number): void {
  for (let index = 0; index < SLICE; index++)
    squeeze[index] = ((from + index) >> 1) * squeeze[SLICE];
}

/** Gives the number of uniforms taken. */
function drawSlice(
  draw: () => unknown,
  shape: Shape,
  values: Float64Array,
  from: number,
  to: number,
): number {
  let total = 0;
  for (let row = from; row < to; row++) {
    squeezeNextUniform(squeeze[row - from], squeeze[SLICE]);
    resetMeter();
    const value = draw();
    if (halted.by !== undefined) break;
    const uniforms = uniformsTaken();
    total += uniforms;
    taken.least = min(taken.least, uniforms);
    taken.most = max(taken.most, uniforms);
    copyDraw('sample', value, shape, values, row * shape.dimension);
    if (trials.isRecording) recordTrials(values, row);
  }
  return total;
}
