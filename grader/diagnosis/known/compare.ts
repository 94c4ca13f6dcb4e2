import { failureOf } from '../../checks/failures';
import type { Observation } from '../../checks/observation';
import type { Manifest } from '../../course/exercise';
import type { Criterion } from '../../results/results';
import { type Reading, readingsAgree } from '../agreement';
import type { CaseBehaviour } from '../behaviour';
import { ratioOf, type Replicates, replicatesOf } from '../replicates';
import { trialsOf } from '../trials';
import { fitsCloseUp } from './close-up';
import { fitsFingerprint } from './fingerprint';
import { fitsSketch } from './sketch';

type Comparison = (seen: Observation, known: CaseBehaviour, manifest: Manifest) => boolean;

// Variants of one estimator differ by terms of order 1/n, as between n and n − 1, or 1.64 and 1.645.
const VARIANT = { mean: 0.1, sd: 0.05, width: 0.015 };

const within = (seen: Reading, known: Reading, share: number): boolean =>
  readingsAgree(seen, known, share * Math.abs(known.value));

const sameVerdicts = (seen: Observation, known: CaseBehaviour, ...checks: string[]): boolean =>
  checks.every((check) => !!failureOf(seen, check) === known.failed.includes(check));

const law: Comparison = (seen, known) =>
  !!seen.draws &&
  !!known.draws &&
  sameVerdicts(seen, known, 'stream') &&
  fitsSketch(seen.draws.first, known.draws) &&
  (!known.closeUp || fitsCloseUp(seen.draws, known.closeUp));

const method: Comparison = (seen, known, manifest) => {
  if (seen.estimates) return estimate(seen, known, manifest);
  if (!sameVerdicts(seen, known, 'uniforms', 'proposals')) return false;
  const rejection = seen.draws?.first.rejection;
  if (!rejection || !known.trials) return true;
  const { mean, atOnce } = trialsOf(rejection.trials);
  // A loop that keeps its uniform has no mean trial count, and its standard error says nothing.
  const isErratic = known.trials.most > 100 * known.trials.mean.value;
  return (
    sameVerdicts(seen, known, 'candidates') &&
    readingsAgree(atOnce, known.trials.atOnce) &&
    (isErratic || readingsAgree(mean, known.trials.mean)) &&
    (!known.candidates || fitsSketch(rejection.candidates, known.candidates))
  );
};

function everyBatch(
  { estimates }: Observation,
  known: CaseBehaviour,
  agree: (seen: Replicates, known: Replicates) => boolean,
): boolean {
  const batches = estimates ? [estimates.atN, estimates.atFourN].map(replicatesOf) : [];
  if (!known.estimates) return batches.includes(undefined);
  return known.estimates.every((theirs, index) => batches[index] && agree(batches[index], theirs));
}

const estimate: Comparison = (seen, known) =>
  sameVerdicts(seen, known, 'stream', 'effort') &&
  everyBatch(seen, known, (ours, theirs) => {
    const slack = VARIANT.mean * theirs.sd.value + 1e-9 * Math.abs(theirs.mean.value);
    return readingsAgree(ours.mean, theirs.mean, slack) && within(ours.sd, theirs.sd, VARIANT.sd);
  });

const interval: Comparison = (seen, known) =>
  sameVerdicts(seen, known, 'interval-shape') &&
  everyBatch(seen, known, (ours, theirs) => {
    if (!ours.halfWidth || !theirs.halfWidth) return ours.halfWidth === theirs.halfWidth;
    // Widths are known far better than spreads. Only another estimator needs their ratio.
    if (within(ours.sd, theirs.sd, VARIANT.sd)) {
      return within(ours.halfWidth, theirs.halfWidth, VARIANT.width);
    }
    return readingsAgree(ratioOf(ours.halfWidth, ours.sd), ratioOf(theirs.halfWidth, theirs.sd));
  });

const formulas: Comparison = (seen, known, manifest) =>
  (manifest.formulas ?? []).every((formula) => {
    if (!Object.hasOwn(seen.formulas, formula.name)) return true;
    return (
      Object.hasOwn(known.formulas, formula.name) &&
      fitsFingerprint(seen.formulas[formula.name], known.formulas[formula.name], formula)
    );
  });

/** For each criterion, whether an answer does on one case what a known mistake does. */
export const COMPARISONS: Record<Criterion, Comparison> = {
  law,
  estimate,
  method,
  interval,
  formulas,
};
