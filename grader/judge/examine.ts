import { fails } from '../checks/failures';
import type { Finding } from '../checks/finding';
import { measureFormula } from '../checks/formula';
import type { Observation } from '../checks/observation';
import type { Program } from '../compile/program';
import { labelOf } from '../course/case-label';
import type { Case, Exercise } from '../course/exercise';
import type { Key } from '../keys/key';
import { lawsOf } from '../keys/laws';
import type { Criterion } from '../results/results';
import type { Mishap } from '../results/mishap';
import { CaseRunner, mishapOf } from '../sandbox/case-runner';
import type { Runner, Scene, Transcript } from '../sandbox/sandbox';
import type { Say } from '../wording/wording';
import { examineDraws } from './examine-draws';
import { examineEstimates } from './examine-estimates';
import { goesStale, troublesomeUniform } from './probes';
import { settle } from './stages';

export interface Conditions {
  seed: string;
  thorough: boolean;
  revealHiddenCases: boolean;
  say: Say;
}

/** A mishap, and the case that it happened on. */
export interface Incident {
  mishap: Mishap;
  label: string;
  secret: boolean;
}

/** All that running an answer showed. It holds no mark and no message yet. */
export interface Examination {
  observations: Observation[];
  /** Ended the examination. */
  stopped?: Incident;
  /** Ended the calls to exact functions only. */
  formulaStopped?: Incident;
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
  let scene: Scene = { answer, functions: key.functions.public, transcript };
  const cases = exercise.cases.filter(({ id }) => id in key.cases);
  const runnerOn = (entry: Case): CaseRunner =>
    new CaseRunner(runner, scene, conditions.seed, exercise.manifest, entry);
  for (const entry of cases) {
    const secret = entry.hidden && !conditions.revealHiddenCases;
    if (entry.hidden && key.functions.hidden && scene.functions !== key.functions.hidden) {
      scene = { ...scene, functions: key.functions.hidden };
    }
    // No public case follows a hidden one, so nothing printed from here on is ever kept.
    if (secret) scene.transcript = undefined;
    const label = labelOf(entry, secret, conditions.say);
    const observation = blankObservation(entry, label, secret, key);
    const mishap = await mishapOf(() =>
      observe(examination, observation, runnerOn(entry), key, conditions),
    );
    if (mishap) return { ...examination, stopped: { mishap, label, secret } };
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
  const mishap = await mishapOf(() => callFormulas(observation, runner));
  if (mishap) examination.formulaStopped = { mishap, label, secret };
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
