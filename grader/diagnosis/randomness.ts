import { failureOf, firstFailure } from '../checks/failures';
import { comparisonOf } from '../checks/fit';
import type { Observation } from '../checks/observation';
import { chiSquareBelow } from '../statistics/chi-square';
import { pooledChiSquare } from '../statistics/comparison';
import type { Clue } from './clue';

/** Whether the answer ignores its stream wherever it was given two. */
export function streamClue(observations: Observation[]): Clue | undefined {
  const tested = observations.filter(({ findings }) => findings.some(({ id }) => id === 'stream'));
  const ignoring = tested.filter((one) => failureOf(one, 'stream'));
  const varying = ignoring.find((one) => !failureOf(one, 'stream')!.data.isConstant);
  if (varying) {
    return {
      id: 'private-generator',
      on: varying,
      seen: [{ key: 'diagnosis-seen.sameOnStreams' }],
    };
  }
  return ignoring.length === tested.length ? constantClue(observations) : undefined;
}

export function constantClue(observations: Observation[]): Clue | undefined {
  const failure = firstFailure(observations, 'stream');
  if (!failure) return undefined;
  const { on, data } = failure;
  if (!on.estimates) {
    return { id: 'constant', on, seen: [{ key: 'diagnosis-seen.alwaysSame', figures: data }] };
  }
  const figures = { value: on.estimates.atN.values[0] };
  return { id: 'constant-estimate', on, seen: [{ key: 'diagnosis-seen.sameEstimate', figures }] };
}

export function resolutionClue(observations: Observation[]): Clue | undefined {
  // One value throughout is round for another reason.
  const varying = observations.filter((one) => !failureOf(one, 'stream'));
  const failure = firstFailure(varying, 'resolution');
  if (!failure) return undefined;
  const { on, data: figures } = failure;
  return figures.isRounded
    ? { id: 'rounded', on, seen: [{ key: 'diagnosis-seen.decimals', figures }] }
    : { id: 'few-values', on, seen: [{ key: 'diagnosis-seen.repeats', figures }] };
}

// Independent draws fit their law this well once in a million samples.
const TOO_GOOD = 1e-6;
// Below this, a correlation is not what ties the draws.
const FAINT = 0.008;

/** Whether the order of the draws is not that of independent ones. */
export function orderClue(observations: Observation[]): Clue | undefined {
  const failure = firstFailure(observations, 'independence', 'regularity');
  if (!failure) return undefined;
  const { on, data } = failure;
  if (data.tooEven || fitsTooWell(on)) {
    return { id: 'too-even', on, seen: [{ key: 'diagnosis-seen.tooEven' }] };
  }
  if (data.lag === undefined)
    return { id: 'drifting', on, seen: [{ key: 'diagnosis-seen.drift' }] };
  const isLinear = Math.abs(data.correlation as number) > FAINT;
  const figures = { ...data, isLinear };
  return { id: 'correlated', on, seen: [{ key: 'diagnosis-seen.serial', figures }] };
}

function fitsTooWell({ draws }: Observation): boolean {
  if (!draws || draws.target.sampleSize !== undefined || draws.counts.size === 0) return false;
  const fit = pooledChiSquare(comparisonOf(draws.counts, draws.target, 0), Infinity);
  return fit.degrees > 2 && chiSquareBelow(fit) < TOO_GOOD;
}

export function uniformsClue(observations: Observation[]): Clue | undefined {
  const failure = firstFailure(observations, 'uniforms');
  if (!failure) return undefined;
  const { on, data } = failure;
  const seen = [{ key: 'diagnosis-seen.uniforms', figures: data }];
  if ((data.most as number) <= (data.allowed as number)) return { id: 'no-uniform', on, seen };
  const terms = { isSteady: data.isSteady, isExact: data.isExact };
  return { id: 'too-many-uniforms', on, seen, terms };
}
