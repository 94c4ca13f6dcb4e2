import { moderatePoints } from '../../statistics/cells/points';
import { isScalarLaw } from '../../statistics/laws/law';
import { sum, summarise } from '../../statistics/sample';
import { type LawFile, lawsAt } from '../case-laws';
import type { Check } from '../check';
import type { Impossible } from '../draws/checks/law';
import { describeLaw } from '../draws/diagnosis/describe-law';
import type { MethodCause } from '../draws/diagnosis/diagnose';
import { chancesOf, minimise } from '../draws/diagnosis/hypothesis';
import { ifLarge, type Sample } from '../draws/diagnosis/marginal';
import { failureOf, firstFailure } from '../observation';
import {
  countsFit,
  isNear,
  type Measurement,
  measurementsAgree,
  shareOf,
} from '../shared/agreement';
import type { Cause } from '../shared/cause';
import { FIT_CHECKS } from '../shared/fit';
import type { RejectionObservation } from './rejection';

/** What is wrong with a rejection loop, from its candidates to its test. */
export function rejectionCause(
  observations: RejectionObservation[],
  lawFile: LawFile,
): MethodCause | undefined {
  const isLawWrong = observations.some((one) => failureOf(one, ...FIT_CHECKS));
  const uncalled = firstFailure(observations, 'proposals');
  if (uncalled) {
    const seen = [{ phrase: 'diagnosis-seen.withoutProposal', figures: totalled(uncalled.data) }];
    return { cause: { id: 'propose-not-called', on: uncalled.on, seen }, explainsLaw: false };
  }
  const candidates = candidatesCause(observations, lawFile);
  if (candidates) return { cause: candidates, explainsLaw: isLawWrong };
  const stray = firstFailure(observations, 'last-candidate');
  if (stray) {
    const seen = [{ phrase: 'diagnosis-seen.strays', figures: totalled(stray.data) }];
    const id = isLawWrong ? 'candidate-not-returned' : 'decoy-loop';
    return { cause: { id, on: stray.on, seen }, explainsLaw: isLawWrong };
  }
  const cause = acceptanceCause(observations, isLawWrong) ?? givingUpCause(observations);
  return cause && { cause, explainsLaw: isLawWrong };
}

/** In a clause, `draws` is a noun and not their number. */
const totalled = (data: Check['data']): Check['data'] => ({ ...data, total: data.draws });

function candidatesCause(
  observations: RejectionObservation[],
  lawFile: LawFile,
): Cause | undefined {
  const failure = firstFailure(observations, 'candidates');
  if (!failure) return undefined;
  const { on, data } = failure;
  const description = describeLaw(candidateSamples(observations, lawFile));
  const isImpossible = data.point !== undefined && !(data.isFinite && description?.isComplete);
  const impossible = {
    id: data.isFinite ? 'outside-support' : 'not-finite',
    on,
    seen: [{ phrase: 'diagnosis-seen.impossible', figures: data }],
  };
  const detail = isImpossible ? impossible : description?.cause;
  return detail && { id: 'wrong-candidates', on: detail.on, seen: detail.seen, detail };
}

interface Loop extends Trials {
  on: RejectionObservation;
  c: number;
}

function loopOf(on: RejectionObservation): Loop {
  const trials = trialsOf(on.draws.first.rejection!.trials);
  // The confirming stage, if there was one, knows the mean better than the first batch.
  const { data, sampleSize } = failureOf(on, 'trial-mean', 'trial-law')!;
  const error = trials.mean.error * Math.sqrt(on.draws.first.count / sampleSize!);
  return { ...trials, mean: { value: data.mean as number, error }, on, c: data.c as number };
}

// A geometric count that should pass its greatest value this many times has been capped.
const CAPPED = 20;
// The trial count gives c to about this share of itself.
const SAME_BOUND = 0.03;

const acceptsAtOnce = (loop: Loop, chance: number): boolean =>
  measurementsAgree(loop.atOnce, { value: chance, error: 0 });

const isCapped = ({ atOnce, most, on }: Loop): boolean =>
  most > 1 && on.draws.first.count * (1 - atOnce.value) ** most > CAPPED;

// Any other fault would put its first impossible draw among so few once in a hundred.
const RARE_LONGEST = 0.01;

/** A cap too high to show in the trial counts still shows as an impossible draw at the cap. */
function givingUpCause(observations: RejectionObservation[]): Cause | undefined {
  for (const on of observations) {
    const { row, point } = (failureOf(on, 'support')?.data ?? {}) as Partial<Impossible>;
    const { rejection, values, dimension } = on.draws.first;
    // The impossible draw may be of a later batch.
    if (!rejection || row === undefined || !Object.is(values[row * dimension], point![0])) continue;
    const { most, atOnce } = trialsOf(rejection.trials);
    const isRare = (1 - atOnce.value) ** (most - 1) < RARE_LONGEST;
    if (rejection.trials[row] !== most || most === 1 || !isRare) continue;
    const seen = [
      { phrase: 'diagnosis-seen.impossible', figures: failureOf(on, 'support')!.data },
      { phrase: 'diagnosis-seen.longestTrials', figures: { most } },
    ];
    return { id: 'trials-capped', on, seen };
  }
  return undefined;
}

/** What the trial counts say of the acceptance test, if they are wrong. */
function acceptanceCause(
  observations: RejectionObservation[],
  isLawWrong: boolean,
): Cause | undefined {
  const loops = observations.filter((one) => failureOf(one, 'trial-mean', 'trial-law')).map(loopOf);
  if (loops.length === 0) return undefined;
  const [loop] = loops;
  const { on, c, mean, least, most, atOnce } = loop;
  const trials = { phrase: 'diagnosis-seen.trials', figures: { mean: mean.value, c } };
  const cause = (id: string, ...more: Cause['seen']): Cause => ({
    id,
    on,
    seen: [trials, ...more],
  });
  if (loops.every((one) => one.most === 1)) return cause('never-rejects');
  if (loops.every((one) => one.least > 1)) {
    return cause('extra-proposals', { phrase: 'diagnosis-seen.leastTrials', figures: { least } });
  }
  if (loops.every(isCapped)) {
    return cause('trials-capped', { phrase: 'diagnosis-seen.mostTrials', figures: { most } });
  }
  const isGeometric = (one: Loop): boolean =>
    !failureOf(one.on, 'trial-law') &&
    measurementsAgree(one.atOnce, { value: 1 / one.mean.value, error: one.atOnce.error });
  if (!loops.every(isGeometric)) {
    const figures = { share: atOnce.value, mean: mean.value, expected: 1 / mean.value, most };
    const isPlain = !isNear(figures.share, figures.expected, 0.01);
    const phrase = isPlain ? 'diagnosis-seen.atOnce' : 'diagnosis-seen.longestRun';
    return { id: 'trials-dependent', on, seen: [{ phrase, figures }] };
  }
  if (isLawWrong && loops.every((one) => acceptsAtOnce(one, 1 - 1 / one.c))) {
    return cause('test-reversed');
  }
  const implying = (id: string, bounds: number[]): Cause => {
    const figures = { value: bounds[0], ratio: bounds[0] / c };
    const isFromBound = loops.every(({ on }, at) => {
      const returned = on.formulas.bound?.numbers[0];
      return failureOf(on, 'formula') && isNear(returned, bounds[at], SAME_BOUND);
    });
    const implied = cause(id, { phrase: 'diagnosis-seen.impliedBound', figures });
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
  if (!isLawWrong && areAll(-1)) return cause('c-too-small');
  return { ...cause('wrong-acceptance'), terms: { isLawWrong } };
}

/**
 * With too small a c, a loop draws from min(f, c·g), and accepts with probability ∫min(f/c, g).
 * Gives the c that this mean trial count implies, if the draws do follow that law.
 */
function smallBoundOf(
  { draws, key }: RejectionObservation,
  meanTrials: number,
): number | undefined {
  const { proposal, target, counts } = draws;
  const isExact = target.sampleSize === undefined && target.views[0].axis.kind === 'coordinate';
  if (!isExact || !proposal || !isScalarLaw(proposal) || counts.size === 0) return undefined;
  const [f] = target.viewWeights;
  const cells = { edges: target.views[0].edges, counts: [], stratified: false };
  const g = chancesOf(cells, (x) => proposal.cdf(x));
  const accepted = (c: number): number[] => f.map((mass, cell) => Math.min(mass / c, g[cell]));
  const gap = (c: number): number => Math.abs(sum(accepted(c)) - 1 / meanTrials) - 1e-9 * c;
  const c = minimise(gap, 0, key.draws.rejection.c);
  const chances = accepted(c);
  const total = sum(chances);
  const viewWeights = [chances.map((chance) => chance / total)];
  return countsFit(counts, { ...target, viewWeights }) ? c : undefined;
}

/** What the trial counts of a batch come to. */
export interface Trials {
  mean: Measurement;
  /** The share of draws that took one trial: the chance of acceptance, whatever happens later. */
  atOnce: Measurement;
  least: number;
  most: number;
}

export function trialsOf(counts: Uint32Array): Trials {
  const { mean, sd, size } = summarise(counts);
  let ones = 0;
  let least = Infinity;
  let most = 0;
  for (let draw = 0; draw < size; draw++) {
    if (counts[draw] === 1) ones++;
    least = Math.min(least, counts[draw]);
    most = Math.max(most, counts[draw]);
  }
  const error = sd / Math.sqrt(size);
  return { mean: { value: mean, error }, atOnce: shareOf(ones, size), least, most };
}

function candidateSamples(observations: RejectionObservation[], lawFile: LawFile): Sample[] {
  return observations.flatMap((on) => {
    if (failureOf(on, 'proposals')) return [];
    return ifLarge({
      on,
      points: moderatePoints(on.draws.first.rejection!.candidates),
      fails: !!failureOf(on, 'candidates'),
      key: on.key.draws.rejection.candidates,
      law: on.draws.proposal,
      lawAt: (params) => lawsAt(lawFile, on.case, params).proposal,
      withinCpuLimit: lawFile.withinCpuLimit,
    });
  });
}
