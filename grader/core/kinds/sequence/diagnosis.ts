import { type LawFile, lawsAt } from '../case-laws';
import { describeLaw } from '../draws/diagnosis/describe-law';
import { uniformsCause } from '../draws/diagnosis/diagnose';
import { failureOf, firstFailure } from '../observation';
import { type Cause, type CostedCause, costing, type Evidence } from '../shared/cause';
import { reuseCause } from '../shared/reuse';
import { streamCause } from '../shared/stream';
import { fineCause, sampleOf, summaryEvidence, tellingSummary } from '../summaries/explain';
import type { SummaryObservation } from '../summaries/tally';
import type { SequenceObservation } from './examine-lists';
import type { Breach } from './read-lists';

/** Why a sequence failed, the leading cause first. */
export function listCauses(observations: SequenceObservation[], lawFile: LawFile): CostedCause[] {
  const law =
    impossibleCause(observations) ??
    streamCause(observations, constantCause) ??
    summaryCause(observations, lawFile) ??
    constantCause(observations) ??
    tiedCause(observations) ??
    reuseCause(observations);
  return [...costing('law', law), ...costing('method', uniformsCause(observations))];
}

// A rarer fault is only shown, as its share would have few digits.
const LEAST_SHARE = 0.002;

function impossibleCause(observations: SequenceObservation[]): Cause | undefined {
  const failure = firstFailure(observations, 'invariants');
  if (!failure) return undefined;
  const { on, data: figures } = failure;
  const breach = figures as Breach;
  const share = on.lists.impossibleShare;
  const often: Evidence[] =
    share >= LEAST_SHARE && share < 1
      ? [{ phrase: 'diagnosis-seen.impossibleLists', figures: { share } }]
      : [];
  if (breach.kind === 'notFinite') {
    const seen = [{ phrase: 'diagnosis-seen.entryNotFinite', figures }, ...often];
    return { id: 'not-finite', on, seen, terms: { isNaN: Number.isNaN(breach.value) } };
  }
  if (breach.kind === 'length') {
    const seen = [{ phrase: 'diagnosis-seen.length', figures }, ...often];
    const excess = breach.length - breach.expected;
    const terms = { isOneMore: excess === 1, isOneLess: excess === -1 };
    return { id: 'wrong-length', on, seen, terms };
  }
  const entries = figures.entries as number[];
  const shown = { ...figures, isEmpty: entries.length === 0, isSingle: entries.length === 1 };
  const seen = [{ phrase: 'diagnosis-seen.impossibleList', figures: shown }, ...often];
  // The evidence quotes the rule. A secret case shows no evidence, so there the advice does.
  return { id: 'rule-broken', on, seen, terms: { rule: on.secret && breach.rule } };
}

function constantCause(observations: SequenceObservation[]): Cause | undefined {
  const on = firstFailure(observations, 'stream')?.on;
  return on && { id: 'constant', on, seen: [{ phrase: 'diagnosis-seen.sameList' }] };
}

function tiedCause(observations: SequenceObservation[]): Cause | undefined {
  const on = firstFailure(observations, 'independence')?.on;
  return on && { id: 'correlated', on, seen: [{ phrase: 'diagnosis-seen.tiedLists' }] };
}

/** The case and the summary that tell most: a wrong entry on any case comes before a wrong tie. */
export function leadingFault(
  observations: SequenceObservation[],
): { on: SequenceObservation; seen: SummaryObservation } | undefined {
  const faults = observations.flatMap((on) => {
    const seen = failureOf(on, 'summaries') && tellingSummary(on.lists.summaries);
    return seen ? [{ on, seen }] : [];
  });
  return faults.find(({ seen }) => !seen.summary.isJoint) ?? faults.at(0);
}

function summaryCause(observations: SequenceObservation[], lawFile: LawFile): Cause | undefined {
  const fault = leadingFault(observations);
  if (!fault) return undefined;
  const { on, seen } = fault;
  const fine = fineCause(on, seen);
  if (fine) return fine;
  const { name: summary, isJoint } = seen.summary;
  const whole = isJoint ? undefined : wholeCause(observations, lawFile, fault);
  const id = isJoint ? 'entries-wrongly-tied' : 'summary-wrong';
  return whole ?? { id, on, seen: [summaryEvidence(on, seen)], terms: { summary } };
}

// The sampler's other causes speak of a single draw and its uniforms, and would mislead here.
const WHOLE_CAUSES = /^(parameters?-(?!wrong)|shifted$|scaled$|stretched$|mirrored$)/;

/** A misread parameter, a shift or a factor, if one accounts for the summary on every case. */
function wholeCause(
  observations: SequenceObservation[],
  lawFile: LawFile,
  { on, seen }: { on: SequenceObservation; seen: SummaryObservation },
): Cause | undefined {
  const { name } = seen.summary;
  const isSame = (other: { name: unknown }): boolean =>
    JSON.stringify(other.name) === JSON.stringify(name);
  const samples = [on, ...observations.filter((other) => other !== on)].flatMap((one) => {
    const same = one.lists.summaries.find(({ summary }) => isSame(summary));
    const sample =
      same &&
      sampleOf(one, same, {
        lawAt: (params) => lawsAt(lawFile, one.case, params).sequence?.summaries?.find(isSame)?.law,
        withinCpuLimit: lawFile.withinCpuLimit,
      });
    return sample ? [sample] : [];
  });
  const { cause, isComplete } = describeLaw(samples) ?? {};
  if (!cause || !isComplete || !WHOLE_CAUSES.test(cause.id)) return undefined;
  const [first, ...rest] = cause.seen;
  return { ...cause, seen: [{ ...first, summary: name }, ...rest] };
}
