import type { Case, Exercise } from '../common/exercise';
import type { RunFailure } from '../common/run-failure';
import type { Say } from '../common/wording';
import type { Program } from '../compiler/program';
import { labelOf } from '../kinds/case-label';
import { lawsOf } from '../kinds/case-laws';
import { type Check, isFailed, isPassed } from '../kinds/check';
import { measureFormula } from '../kinds/formulas/checks';
import type { Key } from '../kinds/key';
import type { Kind, Remark } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import { fails, type Observation } from '../kinds/observation';
import type { Thoroughness } from '../kinds/stages';
import { CaseRunner, runFailureOf } from '../sandbox/case-runner';
import type { ProgramInstance, Runner, Transcript } from '../sandbox/sandbox';

export interface Conditions {
  seed: string;
  thorough: Thoroughness;
  revealHiddenCases: boolean;
  say: Say;
  /** Whether to stop at the first case that fails, when only the verdict is wanted. */
  endsAtFailure?: boolean;
  /** For a slow answer: a smaller batch than the exercise's, by case id. */
  batchSizes?: Record<string, number>;
}

/** A run failure, and the case that it happened on. */
export interface CaseFailure {
  failure: RunFailure;
  label: string;
  secret: boolean;
}

/** All that running an answer showed. It holds no mark and no message yet. */
export interface Examination {
  observations: Observation[];
  /** Ended the examination. */
  stopped?: CaseFailure;
  /** Ended the calls to exact functions only. */
  formulaStopped?: CaseFailure;
  remarks: Remark[];
  transcript: Transcript;
}

/** Runs an answer on each case that the key covers, public ones first. */
export async function examine(
  answer: Program,
  exercise: Exercise,
  key: Key,
  runner: Runner,
  conditions: Conditions,
): Promise<Examination> {
  const kind = kindOf(exercise.manifest);
  const transcript = { output: '', usedMathRandom: false };
  const examination: Examination = { observations: [], remarks: [], transcript };
  let instance: ProgramInstance = { answer, functions: key.functions.public, transcript };
  const cases = exercise.cases.filter(({ id }) => id in key.cases);
  const { batchSizes } = conditions;
  const runnerOn = (entry: Case): CaseRunner => {
    const manifest = batchSizes
      ? { ...exercise.manifest, draws: batchSizes[entry.id] }
      : exercise.manifest;
    return new CaseRunner(runner, instance, conditions.seed, manifest, entry, kind.calling);
  };
  // Cases are compared among the public ones, as in a handout, unless there is only one.
  const shown = cases.filter(({ hidden }) => !hidden);
  const lastCompared = (shown.length > 1 ? shown : cases).at(-1);
  for (const entry of cases) {
    const secret = entry.hidden && !conditions.revealHiddenCases;
    if (entry.hidden && key.functions.hidden && instance.functions !== key.functions.hidden) {
      instance = { ...instance, functions: key.functions.hidden };
    }
    // No public case follows a hidden one, so nothing printed from here on is ever kept.
    if (secret) instance.transcript = undefined;
    const label = labelOf(entry, secret, conditions.say);
    const observation = blankObservation(entry, label, secret, key);
    const failure = await runFailureOf(() =>
      observe(examination, observation, runnerOn(entry), key, conditions),
    );
    if (failure) return { ...examination, stopped: { failure, label, secret } };
    examination.observations.push(observation);
    if (conditions.endsAtFailure && fails(observation)) break;
    if (entry === lastCompared) {
      // Comparing cases takes draws of its own, which a slow answer cannot afford.
      const compared = examination.observations.slice(0, batchSizes ? 1 : undefined);
      examination.remarks.push(...(await kind.examineAcrossCases(compared, runnerOn)));
    }
  }
  return examination;
}

function blankObservation(entry: Case, label: string, secret: boolean, key: Key): Observation {
  return { case: entry, label, secret, key: key.cases[entry.id], checks: [], formulas: {} };
}

async function observe(
  examination: Examination,
  observation: Observation,
  runner: CaseRunner,
  key: Key,
  { thorough, batchSizes }: Conditions,
): Promise<void> {
  const { label, secret } = observation;
  const kind = kindOf(runner.manifest);
  const {
    checks,
    remarks = [],
    ...seen
  } = await kind.examine(runner, observation.key, {
    laws: lawsOf(key, observation.case),
    thorough,
    isFirst: examination.observations.length === 0,
    wantsRemark: (id) =>
      !secret && !batchSizes && examination.remarks.every((remark) => remark.id !== id),
    label,
  });
  Object.assign(observation, seen, { checks: withoutConsequences(checks, kind) });
  examination.remarks.push(...remarks);
  if (examination.formulaStopped) return;
  const failure = await runFailureOf(() => callFormulas(observation, runner));
  if (failure) examination.formulaStopped = { failure, label, secret };
}

async function callFormulas(observation: Observation, runner: CaseRunner): Promise<void> {
  for (const formula of runner.manifest.formulas ?? []) {
    const seen = await runner.call(formula.name, formula);
    observation.formulas[formula.name] = seen;
    const expected = observation.key.formulas[formula.name];
    observation.checks.push(measureFormula(formula, seen, expected));
  }
}

/** One cause gives one failure: a check that fails only because another did is left out. */
function withoutConsequences(checks: Check[], { explainedBy }: Kind): Check[] {
  const failed = new Set(checks.filter(isFailed).map(({ id }) => id));
  return checks.filter(
    (check) => isPassed(check) || !explainedBy[check.id]?.some((cause) => failed.has(cause)),
  );
}
