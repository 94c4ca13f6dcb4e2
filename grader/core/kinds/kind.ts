import type { PhraseData } from '../common/errors';
import type { Case, CaseEntry, Goal, Manifest } from '../common/exercise';
import type { Criterion } from '../common/results';
import type { Say } from '../common/wording';
import { type Calling, CaseRunner } from '../sandbox/case-runner';
import type { Task, TaskOutputs, Values } from '../sandbox/task';
import type { CaseLaws, LawFile } from './case-laws';
import type { Check } from './check';
import type { Fingerprint } from './formulas/checks';
import type { CaseKey, Key } from './key';
import { failureOf, type Observation } from './observation';
import type { CostedCause } from './shared/cause';
import type { Picture } from './shared/plots/picture';
import type { Thoroughness } from './stages';

/**
 * All that differs between kinds of exercise. `KindKey` is what a kind keeps of the reference on one
 * case, `Seen` what it keeps of an answer, and `Known` what it keeps of a known mistake. The first
 * and the last go into handouts, so they are plain JSON and their field names do not change.
 */
export interface Kind<KindKey = object, Seen = object, Known = object> {
  /** The functions that an answer exports, besides its formulas. */
  exports: string[];
  /** The criteria of the mark, with their default weights. */
  weights: Partial<Record<Criterion, number>>;
  /** The fields that a case may have, besides `params` and `label`. */
  caseFields: string[];
  calling: Calling;
  /** For a kind whose exercises may set a goal, and leave the method open. */
  open?: OpenRules<Observation<KindKey> & Seen>;

  /** Makes this many of a batch's draws, replicates or chains, for `verify` to see their cost. */
  rehearse(runner: CaseRunner, count: number, laws: CaseLaws): Promise<unknown>;

  /** Runs the reference on one case. */
  buildKey(runner: CaseRunner, context: KeyContext): Promise<KindKey>;
  /** Runs an answer on one case, and checks it against the key. */
  examine(runner: CaseRunner, key: KindKey, context: CaseContext): Promise<Seen & Examined>;
  /** Looks for what no single case shows, once several have run. It may add checks to them. */
  examineAcrossCases(
    observations: (Observation<KindKey> & Seen)[],
    runnerOn: (entry: Case) => CaseRunner,
  ): Promise<Remark[]>;
  /** By check: the checks whose failure explains its own, which is then not reported. */
  explainedBy: Record<string, string[]>;
  /** The checks whose statistic would give away the parameters of a hidden case. */
  revealingChecks: string[];

  /** Whether the answer simulates at all. One that does not earns nothing. */
  isSimulation(observations: (Observation<KindKey> & Seen)[]): boolean;
  /** The criteria that are lost through a fault elsewhere, even if their own checks passed. */
  forfeited(observations: (Observation<KindKey> & Seen)[]): Criterion[];

  /** How near a failing answer comes to what was asked, for partial marking. */
  approachOf(observations: (Observation<KindKey> & Seen)[]): Approach;
  /** Tests of one case for the slip search, each about ten times the size of the one before. */
  quickTests(runner: CaseRunner, key: KindKey, laws: CaseLaws): QuickTest[];

  /** By criterion: the fields of a returned object that bear on it alone. They narrow the search. */
  ownFields?: Partial<Record<Criterion, string[]>>;

  /** Why the answer failed, the leading cause first. */
  diagnose(observations: (Observation<KindKey> & Seen)[], lawFile: LawFile): CostedCause[];
  mistakes: MistakeRules<Observation<KindKey> & Seen, Known>;
  /** Pictures of the cases that may be shown, the leading one first. */
  pictures(observations: (Observation<KindKey> & Seen)[]): Picture[];
  /** The checks that may compare an answer with a sample in the key, and so rest on its luck. */
  comparedWithKey?: string[];
  /** What `verify` finds wrong in the key of one case, in words. */
  verify(key: CaseKey<KindKey>, entry: Case, say: Say): string[];
}

export interface OpenRules<O> {
  /** They replace the kind's weights. */
  weights: Partial<Record<Criterion, number>>;
  goalFields: (keyof Goal)[];
  /** Whether every exercise of the kind is open. */
  isAlways?: true;
  /** A field that this case needs and lacks, such as `goal.share`. */
  missingField(goal: Goal, entry: CaseEntry, manifest: Manifest): string | undefined;
  standingOf(observation: O): Standing;
}

/** How an answer did against the goal on one case. */
export interface Standing {
  /** Larger is better, and 1 is about the goal. It rests on evaluations, never on seconds. */
  efficiency: number;
  /** A clause of templates/wording/goals.yaml, with its figures. */
  phrase: string;
  data: PhraseData;
}

export interface KeyContext {
  key: Key;
  laws: CaseLaws;
  /** What the reference's exact functions return on this case. */
  formulas: Record<string, Values>;
  /** Multiplies the reference's runs, where precision depends on them. */
  depth: number;
}

export interface CaseContext {
  laws: CaseLaws;
  thorough: Thoroughness;
  isFirst: boolean;
  /** Whether a remark with this id may still be made: the case is not secret, and none was yet. */
  wantsRemark(id: string): boolean;
  label: string;
}

export interface Examined {
  checks: Check[];
  remarks?: Remark[];
}

/**
 * `unrelated`: its values have little to do with the law. `otherMethod`: it skips the method that
 * the exercise is about. `genuine`: it follows the method, and is wrong somewhere.
 */
export type Approach = 'unrelated' | 'otherMethod' | 'genuine';

/**
 * One small run that rules out wrong edits. The first of a case is tried on thousands of edits, so
 * both the run and its checks must take well under a millisecond. It decides no mark.
 */
export interface QuickTest<T extends Task = Task> {
  task: T;
  /** How many random points a right answer makes in this run, which bounds its loops. */
  points: number;
  /** It asks for less than the exercise promises, such as a smaller n, so it is kept for slow answers. */
  isRough?: true;
  /** An edit is dropped if a check is violated, or has a p-value under `LEVELS.quick`. */
  checksOf(output: TaskOutputs[T['loop']]): Check[];
  /** How far the output is from right, where its checks would not tell a near miss from a far one. A gross fault is about 1. */
  distanceOf?(output: TaskOutputs[T['loop']]): number;
}

/** A note that costs no marks, before it is put into words by its phrase. */
export interface Remark {
  id: string;
  phrase: string;
  data: PhraseData;
}

/** How a known mistake is recognised by what it does. */
export interface MistakeRules<O, Known> {
  /** Summarises what a mistake did on one case. */
  behaviourOf(observation: O): Known;
  /** Whether an answer does what the mistake did on this case, as far as one criterion goes. */
  matches(criterion: Criterion, seen: O, known: CaseBehaviour & Known): boolean;
  /** Groups of checks that the answer and the mistake must both fail, or both pass. */
  symptoms(firstLost: Criterion): string[][];
}

/** What is kept of a known mistake on one case, whatever its kind. */
export interface CaseBehaviour {
  /** The ids of the checks that failed, and the criteria that they bear on. */
  failed: string[];
  lost: Criterion[];
  formulas: Record<string, Fingerprint>;
}

/** Whether each of these checks has the same verdict for the answer as for the mistake. */
export function sameVerdicts(seen: Observation, known: CaseBehaviour, ...ids: string[]): boolean {
  return ids.every((id) => !!failureOf(seen, id) === known.failed.includes(id));
}
