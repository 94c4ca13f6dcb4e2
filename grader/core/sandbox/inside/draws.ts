import type { DrawTask, Shape } from '../task';
import { halted } from './halt';
import { Counters, Doubles, type Job, reserve } from './job';
import { type Exported, exported, findExport } from './linker';
import { block, meter, resetMeter, rng } from './meter';
import { copyDraw } from './returned';
import { countCalls, type Exports, recordTrials, startTrials, trials } from './trials';

const { apply, set } = Reflect;
const { fill } = Doubles.prototype;

const SLICE = 512;
const BELOW_ONE = 1 - 2 ** -53;

/** For each draw of the slice, where the range of its first uniform starts. Last, their width. */
const squeeze = new Doubles(SLICE + 1);

/** Uniforms taken by the draws so far. */
const taken = { least: 0, most: 0 };

/** Lays out the draws, then the first candidates, then the trial counts. */
export function startDraws(task: DrawTask, answer: Exports, params: unknown): Job {
  const { count, dimension, firstUniforms, earlier, candidates = 0 } = task;
  const shape = { vector: task.vector, dimension };
  const size = (count + candidates) * dimension;
  const buffer = reserve(8 * size + (candidates > 0 ? 4 * count : 0));
  const values = new Doubles(buffer, 0, count * dimension);
  const own = exported(answer, 'sample');
  for (let index = 0; index < (earlier?.length ?? 0); index++) {
    resetMeter();
    own(rng, earlier![index]);
  }
  let rounds = 0;
  const alternately: Exported = (...given) => {
    own(rng, earlier![0]);
    // With one call each, a sampler that keeps every second value might always give us the fresh one.
    if (++rounds % 3 === 0) own(rng, earlier![0]);
    return own(given[0], given[1]);
  };
  const sample = task.alternates ? alternately : own;
  trials.strays = 0;
  if (candidates > 0) {
    const { found, owner } = findExport(answer, 'propose');
    if (trials.proposal === undefined) set(owner, 'propose', countCalls(found, owner));
    const firsts = new Doubles(buffer, 8 * count * dimension, candidates * dimension);
    startTrials(shape, firsts, candidates, new Counters(buffer, 8 * size, count));
  }
  taken.least = 2 ** 30 - 1;
  taken.most = 0;
  let done = 0;
  let total = 0;

  const width = firstUniforms === undefined ? 1 : firstUniforms === 'stratified' ? 2 / count : 0;
  squeeze[SLICE] = width;
  apply(fill, squeeze, [0, 0, SLICE]);

  function advance(): boolean {
    const end = done + SLICE < count ? done + SLICE : count;
    if (firstUniforms === 'stratified') placeStrata(done);
    else if (firstUniforms !== undefined) {
      for (let row = done; row < end; row++) squeeze[row - done] = firstUniforms[row];
    }
    total += drawSlice(sample, params, shape, values, done, end);
    done = end;
    return end < count;
  }

  const summary = (): string => `[${total},${taken.least},${taken.most},${trials.strays}]`;
  return { advance, summary, progress: () => done / count };
}

function placeStrata(from: number): void {
  for (let index = 0; index < SLICE; index++)
    squeeze[index] = ((from + index) >> 1) * squeeze[SLICE];
}

/**
 * Gives the number of uniforms taken. It works the meter itself: each context compiles this loop
 * and every helper of it anew, which costs as much as a batch of draws.
 */
function drawSlice(
  sample: Exported,
  params: unknown,
  shape: Shape,
  values: Float64Array,
  from: number,
  to: number,
): number {
  const { vector } = shape;
  const { isRecording } = trials;
  const width = squeeze[SLICE];
  let { least, most } = taken;
  let total = 0;
  for (let row = from; row < to; row++) {
    const { next } = meter;
    const squeezed = squeeze[row - from] + width * block[next];
    block[next] = squeezed < 1 ? squeezed : BELOW_ONE;
    meter.origin = next;
    meter.turns = 0;
    const value = sample(rng, params);
    if (halted.by !== undefined) break;
    const uniforms = meter.next - meter.origin;
    total += uniforms;
    if (uniforms < least) least = uniforms;
    if (uniforms > most) most = uniforms;
    if (typeof value === 'number' && !vector) values[row] = value;
    else copyDraw('sample', value, shape, values, row * shape.dimension);
    if (isRecording) recordTrials(values, row);
  }
  taken.least = least;
  taken.most = most;
  return total;
}

/** A loop that has called two functions inlines neither, and so is not compiled again for each run. */
export function primeDraws(): void {
  const shape = { vector: false, dimension: 1 };
  for (const sample of [(): number => 0.5, (): number => 0.25, (): number => 0.125]) {
    drawSlice(sample, undefined, shape, new Doubles(16), 0, 16);
  }
}
