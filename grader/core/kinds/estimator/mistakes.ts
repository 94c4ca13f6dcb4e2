import { type CaseBehaviour, type MistakeRules, sameVerdicts } from '../kind';
import { type Measurement, measurementsAgree } from '../shared/agreement';
import type { EstimatorObservation } from './examine-estimates';
import { ratioOf, type Replicates, replicatesOf } from './replicates';

/** What is kept of a known mistake's estimates on one case. */
export interface EstimatorBehaviour {
  /** At n and at 4n. Absent if an estimate is not finite. */
  estimates?: Replicates[];
}

export const estimatorMistakes: MistakeRules<EstimatorObservation, EstimatorBehaviour> = {
  behaviourOf({ estimates }) {
    const atN = replicatesOf(estimates.atN);
    const atFourN = replicatesOf(estimates.atFourN);
    return atN && atFourN ? { estimates: [atN, atFourN] } : {};
  },
  matches: (criterion, seen, known) =>
    (criterion === 'interval' ? sameIntervals : sameEstimates)(seen, known),
  symptoms: () => [],
};

type Matcher = (seen: EstimatorObservation, known: CaseBehaviour & EstimatorBehaviour) => boolean;

// Variants of one estimator differ by terms of order 1/n, as between n and n − 1, or 1.64 and 1.645.
const VARIANT = { mean: 0.1, sd: 0.05, width: 0.015 };

const within = (seen: Measurement, known: Measurement, share: number): boolean =>
  measurementsAgree(seen, known, share * Math.abs(known.value));

function everyBatch(
  { estimates }: EstimatorObservation,
  known: EstimatorBehaviour,
  agree: (seen: Replicates, known: Replicates) => boolean,
): boolean {
  const batches = [estimates.atN, estimates.atFourN].map(replicatesOf);
  if (!known.estimates) return batches.includes(undefined);
  return known.estimates.every((theirs, index) => batches[index] && agree(batches[index], theirs));
}

const sameEstimates: Matcher = (seen, known) =>
  sameVerdicts(seen, known, 'stream', 'effort', 'budget', 'memory') &&
  everyBatch(seen, known, (ours, theirs) => {
    const slack = VARIANT.mean * theirs.sd.value + 1e-9 * Math.abs(theirs.mean.value);
    return (
      measurementsAgree(ours.mean, theirs.mean, slack) && within(ours.sd, theirs.sd, VARIANT.sd)
    );
  });

const sameIntervals: Matcher = (seen, known) =>
  sameVerdicts(seen, known, 'interval-shape') &&
  everyBatch(seen, known, (ours, theirs) => {
    if (!ours.halfWidth || !theirs.halfWidth) return ours.halfWidth === theirs.halfWidth;
    // Widths are known far better than spreads. Only another estimator needs their ratio.
    if (within(ours.sd, theirs.sd, VARIANT.sd)) {
      return within(ours.halfWidth, theirs.halfWidth, VARIANT.width);
    }
    return measurementsAgree(
      ratioOf(ours.halfWidth, ours.sd),
      ratioOf(theirs.halfWidth, theirs.sd),
    );
  });
