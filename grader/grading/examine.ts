import type { Case, Exercise } from '../common/exercise';
import type { Criterion } from '../common/results';
import type { RunFailure } from '../common/run-failure';
import type { Say } from '../common/wording';
import { labelOf } from '../kinds/case-label';
import { lawsOf } from '../kinds/case-laws';
import { type Finding, settle } from '../kinds/check';
import { examineEstimates } from '../kinds/estimator/examine';
import { measureFormula } from '../kinds/formulas/checks';
import type { Key } from '../kinds/key';
import { fails, type Observation } from '../kinds/observation';
import { examineDraws } from '../kinds/sampler/examine';
import { goesStale, troublesomeUniform } from '../kinds/sampler/probes';
import { CaseRunner, runFailureOf } from '../sandbox/case-runner';
import type { Program } from '../sandbox/compile/program';
import type { ProgramInstance, Runner, Transcript } from '../sandbox/sandbox';

export interface Conditions {
  seed: string;
  thorough: boolean;
  revealHiddenCases: boolean;
  say: Say;
}

/** A mishap, and the case that it happened on. */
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
  extreme?: { uniform: string; label: string };
  /** The case on which the law was lost after draws at other parameters. */
  stale?: { label: string };
  transcript: Transcript;
}

// One cause, one failure: a check that fails only because one of these did is left out.
const EXPLAINED_BY: Record<string, string[]> = {
  coverage: ['bias'],
  'trial-law': ['trial-mean'],
  independence: ['stream'],
  regularity: ['stream', 'independence'],
};

/** Runs an answer on each case that the key covers, public ones first. */
export async function examine(
  answer: Program,
  exercise: Exercise,
  key: Key,
  runner: Runner,
  conditions: Conditions,
): Promise<Examination> {
  const transcript = { output: '', usedMathRandom: false };
  const examination: Examination = { observations: [], transcript };
  let instance: ProgramInstance = { answer, functions: key.functions.public, transcript };
  const cases = exercise.cases.filter(({ id }) => id in key.cases);
  const runnerOn = (entry: Case): CaseRunner =>
    new CaseRunner(runner, instance, conditions.seed, exercise.manifest, entry);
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
    if (entry === cases.findLast(({ hidden }) => !hidden)) {
      examination.stale = await staleCase(examination.observations, runnerOn(cases[0]));
    }
  }
  return examination;
}

/** Each run loads the module anew, so a table that is kept for the wrong parameters needs a probe. */
async function staleCase(
  observations: Observation[],
  runner: CaseRunner,
): Promise<Examination['stale']> {
  const [{ key, draws, label }, ...others] = observations;
  if (!key.draws || others.length === 0 || observations.some(fails)) return undefined;
  const earlier = others.map((one) => one.case.params);
  return (await goesStale(runner, key.draws, draws?.law, earlier)) ? { label } : undefined;
}

function blankObservation(entry: Case, label: string, secret: boolean, key: Key): Observation {
  return { case: entry, label, secret, key: key.cases[entry.id], findings: [], formulas: {} };
}

async function observe(
  examination: Examination,
  observation: Observation,
  runner: CaseRunner,
  key: Key,
  { thorough }: Conditions,
): Promise<void> {
  const { label, secret } = observation;
  const { draws, estimates } = observation.key;
  const options = { thorough, isFirst: examination.observations.length === 0 };
  if (estimates) Object.assign(observation, await examineEstimates(runner, estimates, options));
  if (draws) {
    const laws = lawsOf(key, observation.case);
    Object.assign(observation, await examineDraws(runner, draws, laws, options));
    if (!secret && !examination.extreme && passes(observation, 'law')) {
      const uniform = await troublesomeUniform(runner, draws, laws.law);
      if (uniform) examination.extreme = { uniform, label };
    }
  }
  observation.findings = withoutConsequences(observation.findings);
  if (examination.formulaStopped) return;
  const failure = await runFailureOf(() => callFormulas(observation, runner));
  if (failure) examination.formulaStopped = { failure, label, secret };
}

async function callFormulas(observation: Observation, runner: CaseRunner): Promise<void> {
  for (const formula of runner.manifest.formulas ?? []) {
    const seen = await runner.call(formula.name, formula);
    observation.formulas[formula.name] = seen;
    const expected = observation.key.formulas[formula.name];
    observation.findings.push(settle(measureFormula(formula, seen, expected)));
  }
}

export function passes({ findings }: Observation, criterion: Criterion): boolean {
  return findings.every((finding) => finding.passed || finding.criterion !== criterion);
}

function withoutConsequences(findings: Finding[]): Finding[] {
  const failed = new Set(findings.filter(({ passed }) => !passed).map(({ id }) => id));
  return findings.filter(
    ({ id, passed }) => passed || !EXPLAINED_BY[id]?.some((cause) => failed.has(cause)),
  );
}
