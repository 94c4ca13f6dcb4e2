import { findPoint, firstPoints } from '../../../statistics/cells/points';
import { chiSquareBelow } from '../../../statistics/chi-square';
import { pooledChiSquare } from '../../../statistics/comparison';
import { isScalarLaw } from '../../../statistics/laws/law';
import type { LawFile } from '../../case-laws';
import { failureOf, firstFailure, type Observation } from '../../observation';
import { type Cause, type CostedCause, costing, type Evidence } from '../../shared/cause';
import { comparisonOf } from '../../shared/fit';
import { reuseCause } from '../../shared/reuse';
import { streamCause } from '../../shared/stream';
import type { SamplerObservation } from '../examine-draws';
import { describeLaw } from './describe-law';
import { drawSamples } from './marginal';
import { rareValuesCause } from './rare-values';

/** What is wrong with the way in which the draws are made. */
export interface MethodCause {
  cause: Cause;
  /** Whether it also accounts for whatever is wrong with the law of the draws. */
  explainsLaw: boolean;
}

/** Why a sampler failed, the leading cause first. */
export function drawCauses(
  observations: SamplerObservation[],
  lawFile: LawFile,
  diagnoseMethod: () => MethodCause | undefined = () => undefined,
): CostedCause[] {
  // Nothing else can be said of an answer that ignores its stream, unless it is NaN throughout.
  const stream = streamCause(observations, constantCause);
  const impossible = impossibleCause(observations);
  if (stream) return costing('law', impossible?.id === 'not-finite' ? impossible : stream);

  const method = diagnoseMethod();
  const reuse = reuseCause(observations);
  const law = reuse
    ? [reuse]
    : method?.explainsLaw
      ? []
      : lawCauses(observations, lawFile, impossible);
  return [
    ...costing('law', ...law),
    ...costing('method', method?.cause, uniformsCause(observations)),
  ];
}

function lawCauses(
  observations: SamplerObservation[],
  lawFile: LawFile,
  impossible?: Cause,
): (Cause | undefined)[] {
  if (impossible?.id === 'not-finite') {
    // A misread parameter often gives NaN at an extreme value, and shows plainly at the others.
    const finite = observations.filter((one) => failureOf(one, 'support')?.data.isFinite !== false);
    const rest = describeLaw(drawSamples(finite, lawFile));
    return rest?.isComplete ? [rest.cause, impossible] : [impossible];
  }
  const resolution = resolutionCause(observations);
  const order = orderCause(observations);
  if (resolution?.id === 'rounded') return [resolution, order];
  const description = describeLaw(drawSamples(observations, lawFile));
  if (!description) return [impossible ?? order ?? constantCause(observations) ?? resolution];

  const { cause, isComplete } = description;
  // Draws that are tied to each other wander a little from the law, and that can look like anything.
  if (order && !impossible && !observations.some(isFarFromLaw)) return [order];
  const rare = impossible ? undefined : rareValuesCause(observations, cause);
  if (rare) return [rare, order];
  if (isComplete) {
    const example = impossible?.on === cause.on ? impossible.seen.slice(0, 1) : [];
    return [{ ...cause, seen: [...cause.seen, ...example] }, order];
  }
  if (cause.id === 'alternating') return [cause];
  if (cause.id === 'pile-up' || cause.id === 'overrun') return [cause, order];
  return [impossible ?? resolution ?? cause, order];
}

// In Kolmogorov's distance: what a run of a few thousand independent draws would show.
const WANDERING = 0.03;

function isFarFromLaw({ checks }: SamplerObservation): boolean {
  return checks.some(
    ({ id, statistic = 0 }) => ['ks', 'reference'].includes(id) && statistic > WANDERING,
  );
}

// Enough for a share to two digits. A rarer value is only shown.
const COUNTED = 20_000;
const LEAST_COUNT = 20;

/** A draw that is not finite if there is one, or else one that the law cannot give. */
function impossibleCause(observations: SamplerObservation[]): Cause | undefined {
  const failing = observations.filter((one) => failureOf(one, 'support'));
  const on = failing.find((one) => !failureOf(one, 'support')!.data.isFinite) ?? failing.at(0);
  return on && impossibleOn(on);
}

function impossibleOn(on: SamplerObservation): Cause {
  const { point, isFinite, uniforms } = failureOf(on, 'support')!.data as {
    point: number[];
    isFinite: boolean;
    uniforms?: number[];
  };
  const { law } = on.draws;
  const first = firstPoints(on.draws.first, COUNTED);
  let count = 0;
  findPoint(first, (one) => {
    const isOutside = (): boolean =>
      !!law && !(isScalarLaw(law) ? law.contains(one[0]) : law.contains(one));
    if (!one.every(Number.isFinite) || isOutside()) count++;
    return false;
  });
  const figures = { point, isFinite, uniforms: uniforms?.length ? uniforms : undefined };
  const seen: Evidence[] = [
    { phrase: 'diagnosis-seen.impossible', figures: { ...figures, count: uniforms?.length } },
  ];
  if (count >= LEAST_COUNT) {
    seen.push({
      phrase: 'diagnosis-seen.impossibleShare',
      figures: { share: count / first.count },
    });
  }
  if (!isFinite) return { id: 'not-finite', on, seen, terms: { isNaN: point.some(Number.isNaN) } };
  const id =
    isCount(on.key.draws.examples) && !point.every(Number.isInteger)
      ? 'not-whole'
      : 'outside-support';
  return { id, on, seen, terms: { isVector: point.length > 1 } };
}

/** Whether these are whole numbers that mostly follow one another, unlike those of a table. */
function isCount(examples: number[]): boolean {
  const values = new Set(examples);
  const followed = [...values].filter((value) => values.has(value + 1)).length;
  return examples.every(Number.isInteger) && 2 * followed >= values.size - 1;
}

function constantCause(observations: SamplerObservation[]): Cause | undefined {
  const failure = firstFailure(observations, 'stream');
  if (!failure) return undefined;
  const { on, data } = failure;
  return { id: 'constant', on, seen: [{ phrase: 'diagnosis-seen.alwaysSame', figures: data }] };
}

function resolutionCause(observations: SamplerObservation[]): Cause | undefined {
  // One value throughout is round for another reason.
  const varying = observations.filter((one) => !failureOf(one, 'stream'));
  const failure = firstFailure(varying, 'resolution');
  if (!failure) return undefined;
  const { on, data: figures } = failure;
  return figures.isRounded
    ? { id: 'rounded', on, seen: [{ phrase: 'diagnosis-seen.decimals', figures }] }
    : { id: 'few-values', on, seen: [{ phrase: 'diagnosis-seen.repeats', figures }] };
}

// Independent draws fit their law this well once in a million samples.
const TOO_GOOD = 1e-6;
// Below this, a correlation is not what ties the draws.
const FAINT = 0.008;

/** Whether the order of the draws is not that of independent ones. */
export function orderCause(observations: SamplerObservation[]): Cause | undefined {
  const failure = firstFailure(observations, 'independence', 'regularity');
  if (!failure) return undefined;
  const { on, data } = failure;
  if (data.tooEven || fitsTooWell(on)) {
    return { id: 'too-even', on, seen: [{ phrase: 'diagnosis-seen.tooEven' }] };
  }
  if (data.lag === undefined)
    return { id: 'drifting', on, seen: [{ phrase: 'diagnosis-seen.drift' }] };
  const isLinear = Math.abs(data.correlation as number) > FAINT;
  const figures = { ...data, isLinear };
  return { id: 'correlated', on, seen: [{ phrase: 'diagnosis-seen.serial', figures }] };
}

function fitsTooWell({ draws }: SamplerObservation): boolean {
  if (draws.target.sampleSize !== undefined || draws.counts.size === 0) return false;
  const fit = pooledChiSquare(comparisonOf(draws.counts, draws.target, 0), Infinity);
  return fit.degrees > 2 && chiSquareBelow(fit) < TOO_GOOD;
}

export function uniformsCause(observations: Observation[]): Cause | undefined {
  const failure = firstFailure(observations, 'uniforms');
  if (!failure) return undefined;
  const { on, data } = failure;
  const seen = [{ phrase: 'diagnosis-seen.uniforms', figures: data }];
  if ((data.most as number) <= (data.allowed as number)) return { id: 'no-uniform', on, seen };
  const terms = { isSteady: data.isSteady, isExact: data.isExact };
  return { id: 'too-many-uniforms', on, seen, terms };
}
