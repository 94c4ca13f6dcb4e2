import { moderatePoints } from '../../statistics/cells/points';
import { sum } from '../../statistics/sample';
import { withoutCpuLimit } from '../case-laws';
import { type Check, isFailed } from '../check';
import { clearestEvidence } from '../draws/diagnosis/contrast';
import { ifLarge, marginalOf, type Sample } from '../draws/diagnosis/marginal';
import {
  type CoarseCounts,
  coarseCountsOf,
  fitsCoarseCounts,
  preciseCountsOf,
} from '../draws/diagnosis/mistakes';
import type { SamplerObservation } from '../draws/examine-draws';
import { isNear } from '../draws/near-miss';
import { drawPictures } from '../draws/pictures/pictures';
import type { Observation } from '../observation';
import { measurementsAgree, shareOf } from '../shared/agreement';
import type { Cause, Evidence } from '../shared/cause';
import type { Plot } from '../shared/plots/picture';
import { FINE_TESTS } from './fine';
import { SHARE_TEST, type SummaryObservation } from './tally';

// A summary is a scalar draw, so the sampler's diagnosis, pictures and known mistakes serve it.

export const isWrong = ({ checks }: SummaryObservation): boolean => checks.some(isFailed);

/** The summary that tells most of a failure: the first that is wrong, and a joint one last. */
export function tellingSummary(summaries: SummaryObservation[]): SummaryObservation | undefined {
  const wrong = summaries.filter(isWrong);
  return wrong.find(({ summary }) => !summary.isJoint) ?? wrong.at(0);
}

function asDraws(on: Observation, seen: SummaryObservation): SamplerObservation | undefined {
  const { summary, first, fit, checks } = seen;
  if (!fit) return undefined;
  const exact = summary.law && fit.target;
  const key = { exact, reference: fit.target, vector: false, dimension: 1, examples: [] };
  const batch = { ...first, uniforms: { total: 0, least: 0, most: 0 } };
  const draws = { law: summary.law, first: batch, ...fit };
  return { ...on, checks, key: { formulas: {}, draws: key }, draws };
}

const NO_OTHER_LAWS = { lawAt: (): undefined => undefined, withinCpuLimit: withoutCpuLimit };

/** The summary's values beside their law, if there are enough of them to describe. */
export function sampleOf(
  observation: Observation,
  seen: SummaryObservation,
  otherLaws: Pick<Sample, 'lawAt' | 'withinCpuLimit'> = NO_OTHER_LAWS,
): Sample | undefined {
  const on = asDraws(observation, seen);
  if (!on) return undefined;
  const fails = isWrong(seen);
  const precise = fails && on.draws.counts.size > 0 ? preciseCountsOf(on.draws) : undefined;
  const points = moderatePoints(seen.first);
  return ifLarge({
    on,
    points,
    fails,
    key: on.key.draws,
    law: on.draws.law,
    precise,
    ...otherLaws,
  }).at(0);
}

/** A failure that is a pile, rounding or a cut tail, if the summary otherwise fits its law. */
export function fineFailureOf({ checks }: SummaryObservation): Check | undefined {
  const failures = checks.filter(isFailed);
  const isFine = ({ id }: Check): boolean => id in FINE_TESTS || id === 'tails';
  return failures.every(isFine) ? failures.find(({ id }) => id !== 'tails') : undefined;
}

/** The cause of such a failure. */
export function fineCause(on: Observation, seen: SummaryObservation): Cause | undefined {
  const fine = fineFailureOf(seen);
  const id = fine?.id === 'decimals' ? 'values-rounded' : 'values-cut';
  return fine && { id, on, seen: [summaryEvidence(on, seen)] };
}

/** The plainest figures that show how a summary is wrong. */
export function summaryEvidence(on: Observation, seen: SummaryObservation): Evidence {
  const summary = seen.summary.name;
  const failures = seen.checks.filter(isFailed);
  const share = failures.find(({ id }) => id === SHARE_TEST);
  if (share && failures.length === 1) {
    return { phrase: 'diagnosis-seen.applies', figures: share.data, summary };
  }
  const fine = fineFailureOf(seen);
  if (fine) return { phrase: FINE_TESTS[fine.id], figures: fine.data, summary };
  const sample = sampleOf(on, seen);
  if (sample) return { ...clearestEvidence(marginalOf(sample, 0)), summary };
  return { phrase: 'diagnosis-seen.otherLaw', summary };
}

// Heavier than any cell of a continuous summary. Its rounding makes atoms too light to mention.
const VISIBLE_ATOM = 0.04;

/** The sampler's plots of one summary, the one that shows its fault first. */
export function summaryPlots(observation: Observation, seen: SummaryObservation): Plot[] {
  const on = asDraws(observation, seen);
  if (!on) return [];
  const [weights] = on.draws.target.viewWeights;
  const hasAtom = Math.max(...weights) > VISIBLE_ATOM * sum(weights);
  return drawPictures([on]).map(({ kind, x, y, layers, facts }) => {
    const atoms = { withoutAtoms: false, lessAtoms: hasAtom && !!facts.withoutAtoms };
    return { kind, x, y, layers, facts: { ...facts, ...atoms, summary: seen.summary.name } };
  });
}

/** Whether the values are anything like their law. */
export function isNearLaw({ first, fit }: SummaryObservation): boolean {
  return !fit || (first.count > 0 && isNear(first, fit.target));
}

/** What is kept of one summary of a known mistake. */
export interface KnownSummary {
  share: number;
  values: CoarseCounts;
}

// More would make a handout large, and tell no more mistakes apart.
const MOST_KNOWN = 12;

export function knownSummariesOf(summaries: SummaryObservation[]): KnownSummary[] {
  return summaries
    .slice(0, MOST_KNOWN)
    .map(({ first, share }) => ({ share, values: coarseCountsOf(first, false) }));
}

// Shares are compared as if counted over a small batch.
const SHARE_SIZE = 10_000;

export function sharesAgree(one: number, other: number): boolean {
  return measurementsAgree(
    shareOf(one * SHARE_SIZE, SHARE_SIZE),
    shareOf(other * SHARE_SIZE, SHARE_SIZE),
  );
}

export function fitsKnownSummaries(
  summaries: SummaryObservation[],
  known: KnownSummary[],
): boolean {
  return known.every(({ share, values }, index) => {
    const { first, share: seen } = summaries[index];
    const isEmpty = first.count === 0 || values.size === 0;
    return sharesAgree(seen, share) && (isEmpty || fitsCoarseCounts(first, values));
  });
}
