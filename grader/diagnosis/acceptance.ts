import { failureOf } from '../checks/failures';
import type { Observation } from '../checks/observation';
import type { Impossible } from '../checks/support';
import { isNear, readingsAgree } from './agreement';
import type { Clue } from './clue';
import { smallBoundOf } from './small-bound';
import { type Trials, trialsOf } from './trials';

interface Loop extends Trials {
  on: Observation;
  c: number;
}

function loopOf(on: Observation): Loop {
  const trials = trialsOf(on.draws!.first.rejection!.trials);
  // The confirming stage, if there was one, knows the mean better than the first batch.
  const { data, sampleSize } = failureOf(on, 'trial-mean', 'trial-law')!;
  const error = trials.mean.error * Math.sqrt(on.draws!.first.count / sampleSize!);
  return { ...trials, mean: { value: data.mean as number, error }, on, c: data.c as number };
}

// A geometric count that should pass its greatest value this many times has been capped.
const CAPPED = 20;
// The trial count gives c to about this share of itself.
const SAME_BOUND = 0.03;

const acceptsAtOnce = (loop: Loop, chance: number): boolean =>
  readingsAgree(loop.atOnce, { value: chance, error: 0 });

const isCapped = ({ atOnce, most, on }: Loop): boolean =>
  most > 1 && on.draws!.first.count * (1 - atOnce.value) ** most > CAPPED;

// Any other fault would put its first impossible draw among so few once in a hundred.
const RARE_LONGEST = 0.01;

/** A cap too high to show in the trial counts still shows as an impossible draw at the cap. */
export function givingUpClue(observations: Observation[]): Clue | undefined {
  for (const on of observations) {
    const { row, point } = (failureOf(on, 'support')?.data ?? {}) as Partial<Impossible>;
    const { rejection, values, dimension } = on.draws!.first;
    // The impossible draw may be of a later batch.
    if (!rejection || row === undefined || !Object.is(values[row * dimension], point![0])) continue;
    const { most, atOnce } = trialsOf(rejection.trials);
    const isRare = (1 - atOnce.value) ** (most - 1) < RARE_LONGEST;
    if (rejection.trials[row] !== most || most === 1 || !isRare) continue;
    const seen = [
      { key: 'diagnosis-seen.impossible', figures: failureOf(on, 'support')!.data },
      { key: 'diagnosis-seen.longestTrials', figures: { most } },
    ];
    return { id: 'trials-capped', on, seen };
  }
  return undefined;
}

/** What the trial counts say of the acceptance test, if they are wrong. */
export function acceptanceClue(observations: Observation[], isLawWrong: boolean): Clue | undefined {
  const loops = observations.filter((one) => failureOf(one, 'trial-mean', 'trial-law')).map(loopOf);
  if (loops.length === 0) return undefined;
  const [loop] = loops;
  const { on, c, mean, least, most, atOnce } = loop;
  const trials = { key: 'diagnosis-seen.trials', figures: { mean: mean.value, c } };
  const clue = (id: string, ...more: Clue['seen']): Clue => ({ id, on, seen: [trials, ...more] });
  if (loops.every((one) => one.most === 1)) return clue('never-rejects');
  if (loops.every((one) => one.least > 1)) {
    return clue('extra-proposals', { key: 'diagnosis-seen.leastTrials', figures: { least } });
  }
  if (loops.every(isCapped)) {
    return clue('trials-capped', { key: 'diagnosis-seen.mostTrials', figures: { most } });
  }
  const isGeometric = (one: Loop): boolean =>
    !failureOf(one.on, 'trial-law') &&
    readingsAgree(one.atOnce, { value: 1 / one.mean.value, error: one.atOnce.error });
  if (!loops.every(isGeometric)) {
    const figures = { share: atOnce.value, mean: mean.value, expected: 1 / mean.value, most };
    const isPlain = !isNear(figures.share, figures.expected, 0.01);
    const key = isPlain ? 'diagnosis-seen.atOnce' : 'diagnosis-seen.longestRun';
    return { id: 'trials-dependent', on, seen: [{ key, figures }] };
  }
  if (isLawWrong && loops.every((one) => acceptsAtOnce(one, 1 - 1 / one.c))) {
    return clue('test-reversed');
  }
  const implying = (id: string, bounds: number[]): Clue => {
    const figures = { value: bounds[0], ratio: bounds[0] / c };
    const isFromBound = loops.every(({ on }, at) => {
      const returned = on.formulas.bound?.numbers[0];
      return failureOf(on, 'formula') && isNear(returned, bounds[at], SAME_BOUND);
    });
    const implied = clue(id, { key: 'diagnosis-seen.impliedBound', figures });
    return { ...implied, terms: { isFromBound }, formula: isFromBound ? 'bound' : undefined };
  };
  const areAll = (sign: number): boolean =>
    loops.every((one) => sign * (one.mean.value - one.c) > 0);
  if (!isLawWrong && areAll(1))
    return implying(
      'c-too-large',
      loops.map((one) => one.mean.value),
    );
  const bounds = areAll(-1) ? loops.map((one) => smallBoundOf(one.on, one.mean.value)) : [];
  if (bounds.length > 0 && bounds.every(Boolean))
    return implying('c-too-small', bounds as number[]);
  if (!isLawWrong && areAll(-1)) return clue('c-too-small');
  return { ...clue('wrong-acceptance'), terms: { isLawWrong } };
}
