import { failureOf, firstFailure } from '../checks/failures';
import type { Observation } from '../checks/observation';
import { readingsAgree } from './agreement';
import { biasClue } from './bias';
import { type Cause, type Clue, costing } from './clue';
import { intervalClue } from './intervals';
import { isTame } from './points';
import { streamClue } from './randomness';
import { ratioOf, type Run, runsOf } from './replicates';

/** Why an estimator failed, the leading cause first. */
export function estimateCauses(all: Observation[]): Cause[] {
  const observations = all.filter(({ estimates }) => estimates);
  if (observations.length === 0) return [];
  const runs = runsOf(observations);
  const fatal = notFiniteClue(observations, runs) ?? noSimulationClue(observations, runs);
  if (fatal) return costing('estimate', fatal);
  const estimate = biasClue(runs) ?? rateClue(runs);
  // The variance of an estimate of something else says nothing.
  const variance = estimate ? undefined : varianceClue(runs);
  const interval = intervalClue(runs, estimate !== undefined);
  return [
    ...costing('estimate', estimate),
    ...costing('method', variance),
    ...costing('interval', interval),
  ];
}

function notFiniteClue(observations: Observation[], runs: Run[]): Clue | undefined {
  const on = observations.find(
    (one) => failureOf(one, 'support') || !runs.some((run) => run.on === one),
  );
  if (!on) return undefined;
  const { atN, atFourN } = on.estimates!;
  const wild = [...atN.values, ...atFourN.values].find(
    (value, at) => at % 3 === 0 && !isTame(value * value),
  );
  const point = failureOf(on, 'support')?.data.point ?? [wild];
  const seen = [{ key: 'diagnosis-seen.estimateNotFinite', figures: { point } }];
  return { id: 'estimate-not-finite', on, seen };
}

// A spread this much under the reference's, with next to no work, is not that of a simulation.
const TOO_STEADY = 0.1;

function noSimulationClue(observations: Observation[], runs: Run[]): Clue | undefined {
  const stream = streamClue(observations);
  const idle = runs.find(({ on }) => failureOf(on, 'effort'));
  if (!idle) return stream;
  const { on, atN, key } = idle;
  const seen = [{ key: 'diagnosis-seen.effort', figures: failureOf(on, 'effort')!.data }];
  const isRight = !failureOf(on, 'bias');
  if (isRight && atN.sd.value < TOO_STEADY * key.sd) return { id: 'known-answer', on, seen };
  return stream ?? { id: ignoresN(idle) ? 'n-ignored' : 'too-little-work', on, seen };
}

function ignoresN({ atN, atFourN }: Run): boolean {
  return readingsAgree(ratioOf(atFourN.sd, atN.sd), { value: 1, error: 0 });
}

function rateClue(runs: Run[]): Clue | undefined {
  const slow = runs.filter(({ on }) => failureOf(on, 'rate'));
  if (slow.length === 0) return undefined;
  const { on } = slow[0];
  const seen = [{ key: 'diagnosis-seen.rate', figures: failureOf(on, 'rate')!.data }];
  return { id: slow.every(ignoresN) ? 'n-ignored' : 'slow-convergence', on, seen };
}

function varianceClue(runs: Run[]): Clue | undefined {
  const failure = firstFailure(
    runs.map(({ on }) => on),
    'variance',
  );
  if (!failure) return undefined;
  const { on, data } = failure;
  const figures = { ...data, share: 1 / (data.ratio as number) ** 2 };
  return { id: 'variance-too-large', on, seen: [{ key: 'diagnosis-seen.variance', figures }] };
}
