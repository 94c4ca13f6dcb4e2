import type { Manifest } from '../common/exercise';
import type { Criterion } from '../common/results';
import { ratioOf, type Replicates, replicatesOf } from '../kinds/estimator/replicates';
import { type Fingerprint, fingerprintOf, fitsFingerprint } from '../kinds/formulas/checks';
import { failureOf, FIT_CHECKS, type Observation } from '../kinds/observation';
import { type Trials, trialsOf } from '../kinds/rejection/diagnosis';
import {
  type CoarseCounts,
  coarseCountsOf,
  fitsCoarseCounts,
  fitsPreciseCounts,
  type PreciseCounts,
  preciseCountsOf,
} from '../kinds/sampler/diagnosis/mistakes';
import { type Measurement, measurementsAgree } from '../kinds/shared/agreement';

/** How an answer behaves, by case id. It is plain JSON and holds no code. */
export type Behaviour = Record<string, CaseBehaviour>;

export interface CaseBehaviour {
  /** The ids of the checks that failed, and the criteria that they bear on. */
  failed: string[];
  lost: Criterion[];
  formulas: Record<string, Fingerprint>;
  draws?: CoarseCounts;
  closeUp?: PreciseCounts;
  trials?: Trials;
  /** Only if they follow the wrong law. */
  candidates?: CoarseCounts;
  /** At n and at 4n. Absent if an estimate is not finite. */
  estimates?: Replicates[];
}

export function behaviourOf(observations: Observation[]): Behaviour {
  return Object.fromEntries(observations.map((one) => [one.case.id, caseBehaviourOf(one)]));
}

function caseBehaviourOf(observation: Observation): CaseBehaviour {
  const { findings, formulas, draws, estimates } = observation;
  const failures = findings.filter(({ passed }) => !passed);
  const behaviour: CaseBehaviour = {
    failed: [...new Set(failures.map(({ id }) => id))],
    lost: [...new Set(failures.map(({ criterion }) => criterion))],
    formulas: Object.fromEntries(
      Object.entries(formulas).map(([name, values]) => [name, fingerprintOf(values)]),
    ),
  };
  if (draws) {
    const { rejection } = draws.first;
    const closeUp = preciseCountsOf(draws);
    behaviour.draws = coarseCountsOf(draws.first, true);
    if (closeUp && !failureOf(observation, 'support')) behaviour.closeUp = closeUp;
    if (rejection) behaviour.trials = trialsOf(rejection.trials);
    if (rejection && failureOf(observation, 'candidates')) {
      behaviour.candidates = coarseCountsOf(rejection.candidates, false);
    }
  }
  if (estimates) {
    const [atN, atFourN] = [estimates.atN, estimates.atFourN].map(replicatesOf);
    if (atN && atFourN) behaviour.estimates = [atN, atFourN];
  }
  return behaviour;
}

export interface MistakeMatch<M> {
  mistake: M;
  /** The criteria whose loss it accounts for. */
  explains: Criterion[];
}

// A fault in one of these usually drags down those after it.
const CAUSAL_ORDER: Criterion[] = ['law', 'estimate', 'method', 'interval', 'formulas'];
// What these see is in no sketch, so the answer and the mistake must both fail them or neither.
const SYMPTOMS = ['resolution', 'independence', 'last-candidate'];

/** The known mistake that behaves as the answer does on all these cases, if there is one. */
export function matchMistake<M extends { behaviour: Behaviour }>(
  observations: Observation[],
  mistakes: M[],
  manifest: Manifest,
): MistakeMatch<M> | undefined {
  const matches = mistakes.flatMap((mistake) => {
    const match = compare(observations, mistake.behaviour, manifest);
    return match ? [{ mistake, ...match }] : [];
  });
  return matches.sort((left, right) => left.differences - right.differences).at(0);
}

function compare(
  observations: Observation[],
  behaviour: Behaviour,
  manifest: Manifest,
): { explains: Criterion[]; differences: number } | undefined {
  const known = observations.map((one) => behaviour[one.case.id]);
  // The mistake crashed on a case that the answer got through.
  if (known.some((one) => one === undefined)) return undefined;
  const failures = observations.flatMap(({ findings }) => findings.filter(({ passed }) => !passed));
  const lost = CAUSAL_ORDER.filter((id) => failures.some(({ criterion }) => criterion === id));
  const broken = CAUSAL_ORDER.filter((id) => known.some((one) => one.lost.includes(id)));
  const agrees = (criterion: Criterion): boolean =>
    observations.every((one, index) => COMPARISONS[criterion](one, known[index], manifest));

  const shows = (checks: string[]): boolean[] => [
    failures.some(({ id }) => checks.includes(id)),
    known.some(({ failed }) => failed.some((id) => checks.includes(id))),
  ];
  const differs = (checks: string[]): boolean => new Set(shows(checks)).size > 1;
  if (!broken.includes(lost[0]) || SYMPTOMS.some((check) => differs([check]))) return undefined;
  if (lost[0] === 'law' && differs(FIT_CHECKS)) return undefined;
  // The same slip may be made in a sampler and not in its formulas, or the other way round.
  const needed = lost[0] === 'formulas' ? broken : broken.filter((id) => id !== 'formulas');
  if (lost[0] === 'formulas' && broken.length > 1) return undefined;
  if (!needed.every(agrees)) return undefined;

  const others = [...new Set([...lost, ...broken])].filter((id) => !needed.includes(id));
  const alike = others.filter((id) => broken.includes(id) && agrees(id));
  return { explains: [...needed, ...alike], differences: others.length - alike.length };
}

type Matcher = (seen: Observation, known: CaseBehaviour, manifest: Manifest) => boolean;

// Variants of one estimator differ by terms of order 1/n, as between n and n − 1, or 1.64 and 1.645.
const VARIANT = { mean: 0.1, sd: 0.05, width: 0.015 };

const within = (seen: Measurement, known: Measurement, share: number): boolean =>
  measurementsAgree(seen, known, share * Math.abs(known.value));

const sameVerdicts = (seen: Observation, known: CaseBehaviour, ...checks: string[]): boolean =>
  checks.every((check) => !!failureOf(seen, check) === known.failed.includes(check));

const law: Matcher = (seen, known) =>
  !!seen.draws &&
  !!known.draws &&
  sameVerdicts(seen, known, 'stream') &&
  fitsCoarseCounts(seen.draws.first, known.draws) &&
  (!known.closeUp || fitsPreciseCounts(seen.draws, known.closeUp));

const method: Matcher = (seen, known, manifest) => {
  if (seen.estimates) return estimate(seen, known, manifest);
  if (!sameVerdicts(seen, known, 'uniforms', 'proposals')) return false;
  const rejection = seen.draws?.first.rejection;
  if (!rejection || !known.trials) return true;
  const { mean, atOnce } = trialsOf(rejection.trials);
  // A loop that keeps its uniform has no mean trial count, and its standard error says nothing.
  const isErratic = known.trials.most > 100 * known.trials.mean.value;
  return (
    sameVerdicts(seen, known, 'candidates') &&
    measurementsAgree(atOnce, known.trials.atOnce) &&
    (isErratic || measurementsAgree(mean, known.trials.mean)) &&
    (!known.candidates || fitsCoarseCounts(rejection.candidates, known.candidates))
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

const estimate: Matcher = (seen, known) =>
  sameVerdicts(seen, known, 'stream', 'effort') &&
  everyBatch(seen, known, (ours, theirs) => {
    const slack = VARIANT.mean * theirs.sd.value + 1e-9 * Math.abs(theirs.mean.value);
    return (
      measurementsAgree(ours.mean, theirs.mean, slack) && within(ours.sd, theirs.sd, VARIANT.sd)
    );
  });

const interval: Matcher = (seen, known) =>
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

const formulas: Matcher = (seen, known, manifest) =>
  (manifest.formulas ?? []).every((formula) => {
    if (!Object.hasOwn(seen.formulas, formula.name)) return true;
    return (
      Object.hasOwn(known.formulas, formula.name) &&
      fitsFingerprint(seen.formulas[formula.name], known.formulas[formula.name], formula)
    );
  });

/** For each criterion, whether an answer does on one case what a known mistake does. */
export const COMPARISONS: Record<Criterion, Matcher> = {
  law,
  estimate,
  method,
  interval,
  formulas,
};
