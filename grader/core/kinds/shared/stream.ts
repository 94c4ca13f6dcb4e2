import type { Criterion } from '../../common/results';
import type { Points } from '../../statistics/cells/points';
import type { Target } from '../../statistics/cells/target';
import { sum } from '../../statistics/sample';
import type { Check } from '../check';
import { failsThroughout, failureOf, type Observation } from '../observation';
import type { Cause } from './cause';

/** The stream of the rerun. Its uniforms follow from its name, which therefore stays as released. */
export const RERUN_STREAM = 'twin';

// How unlikely it must be that two honest runs agree throughout.
const COINCIDENCE = 1e-40;
// Enough to tell a constant from a private generator.
const LEAST_DRAWS = 64;
// Adding a speck of the stream to a private generator's output is still ignoring the stream.
const SAME_VALUE = 1e-9;
// Agreement that is likelier than this, given how seldom the answer's draws vary, proves nothing.
const LUCK = 1e-6;

/** How many draws two streams must agree on for that to be no accident. Infinite for a constant. */
export function drawsToTellStreams(target: Target): number {
  const agreement = Math.min(
    ...target.viewWeights.map((weights) => {
      const total = sum(weights);
      return sum(weights.map((weight) => (weight / total) ** 2));
    }),
  );
  if (agreement >= 1) return Infinity;
  return Math.max(LEAST_DRAWS, Math.ceil(Math.log(COINCIDENCE) / Math.log(agreement)));
}

/** A wrong law may nearly always give one value, and then two streams often start alike. */
function mayAgreeByLuck(values: Points['values'], length: number): boolean {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const chance = values
    .subarray(0, length)
    .reduce((product, value) => (product * counts.get(value)!) / values.length, 1);
  return counts.size > 1 && chance > LUCK;
}

/** Whether a run on another stream, `rerun`, differs from the start of the first. */
export function measureStream(first: Points, rerun: Points, criterion: Criterion): Check {
  const same = (a: number, b: number): boolean =>
    Object.is(a, b) || (Number.isFinite(a) && Math.abs(a - b) <= SAME_VALUE * Math.abs(a));
  const { values, dimension } = rerun;
  const agrees = values.every((value, index) => same(value, first.values[index]));
  const violated = agrees && !mayAgreeByLuck(first.values, values.length);
  const isConstant = values.every((value, index) => same(value, values[index % dimension]));
  const data = { isConstant, point: Array.from(values.subarray(0, dimension)) };
  return { id: 'stream', criterion, violated, sampleSize: rerun.count, data };
}

/** Whether the answer's randomness comes from the stream that it is given. */
export function usesStream(observations: Observation[]): boolean {
  // A slip can make a sampler constant on one case, but only a private generator varies and repeats.
  const isPrivate = observations.some((one) => failureOf(one, 'stream')?.data.isConstant === false);
  return !isPrivate && !failsThroughout(observations, 'stream');
}

/** Explains an answer that ignores its stream: a private generator, or a constant on every case. */
export function streamCause<O extends Observation>(
  observations: O[],
  constantCause: (observations: O[]) => Cause | undefined,
): Cause | undefined {
  const tested = observations.filter(({ checks }) => checks.some(({ id }) => id === 'stream'));
  const ignoring = tested.filter((one) => failureOf(one, 'stream'));
  const varying = ignoring.find((one) => !failureOf(one, 'stream')!.data.isConstant);
  if (varying) {
    return {
      id: 'private-generator',
      on: varying,
      seen: [{ phrase: 'diagnosis-seen.sameOnStreams' }],
    };
  }
  return ignoring.length === tested.length ? constantCause(observations) : undefined;
}
