import type { Localised } from './language';
import type { Criterion } from './results';

/** Values are JSON. `{"$function": "name"}` stands for an export of the exercise's functions.ts. */
export type Params = Record<string, unknown>;

/** Each has a folder in grader/core/kinds. */
export type ExerciseKind =
  | 'sampler'
  | 'inversion'
  | 'rejection'
  | 'estimator'
  | 'function'
  | 'sequence'
  | 'kernel'
  | 'optimiser';

/** exercises/<id>/exercise.json; grader/schemas/exercise.schema.json describes each field. */
export interface Manifest {
  formatVersion: 1;
  id: string;
  title: Localised;
  topic?: string;
  kind: ExerciseKind;
  difficulty?: number;
  goal?: Goal;
  budget?: number;
  interval?: boolean;
  keySeed?: number;
  maxUniforms?: number;
  draws?: number;
  n?: number;
  maxEvaluations?: Record<string, number>;
  maxWork?: number;
  variance?: 'at-most' | 'equal';
  maxLength?: number;
  choices?: string[];
  formulas?: Formula[];
  weights?: Partial<Record<Criterion, number>>;
  cases: CaseEntry[];
}

/** What an open problem asks for. Each kind reads its own fields. */
export interface Goal {
  variance?: number;
  gain?: number;
  rate?: number;
  jump?: number;
  moving?: number;
  within?: number;
  share?: number;
}

export interface Formula {
  name: string;
  arguments?: string[];
  tolerance?: number;
  picture?: 'generator' | 'points';
}

export interface CaseEntry {
  params: Params;
  label?: Localised;
  c?: number;
  value?: number;
  plainVariance?: number;
  n?: number;
  goal?: Goal;
  budget?: number;
}

/** reference/<id>/reference.json. */
export interface ReferenceManifest {
  formatVersion: 1;
  hiddenCases?: CaseEntry[];
  mistakes?: Record<string, { hint: Localised; credit?: number }>;
}

export interface Case extends CaseEntry {
  /** `public-1`, `hidden-2`…: names the case in streams and keys. */
  id: string;
  hidden: boolean;
}

/** An exercise as loaded. Plain data, so that it can go to another thread. */
export interface Exercise {
  id: string;
  manifest: Manifest;
  /** Public cases first. */
  cases: Case[];
  /** Hints by mistake name. */
  hints: Record<string, Localised>;
  /** By mistake name: the share of the points that it earns under partial marking. */
  credits?: Record<string, number | undefined>;
  folder: string;
  /** Absent in a handout, where `folder` holds summary.json instead. */
  referenceFolder?: string;
  /** Changes with anything in the two folders. */
  digest: string;
  /** Changes only with the code and the cases, which are all that a key depends on. */
  codeDigest: string;
}

/** An exercise, with what it is worth in one assignment. */
export interface Assigned {
  exercise: Exercise;
  points: number;
}

/** The export of functions.ts that a parameter's value stands for, if it does. */
export function functionNamedBy(value: unknown): string | undefined {
  return (value as { $function?: string } | null)?.$function;
}

/** Whether the exercise sets a goal, and leaves the method to the student. */
export function isOpen({ goal, cases }: Manifest): boolean {
  return goal !== undefined || cases.some((entry) => entry.goal !== undefined);
}

/** The exercise's goal, with what the case changes in it. */
export function goalOf(manifest: Manifest, entry: CaseEntry): Goal {
  return { ...manifest.goal, ...entry.goal };
}
