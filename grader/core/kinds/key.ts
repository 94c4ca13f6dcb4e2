import type { Program } from '../compiler/program';
import type { CaseRunner } from '../sandbox/case-runner';
import type { Task, Values } from '../sandbox/task';
import type { Target } from '../statistics/cells/target';

/**
 * What an exercise's answers are compared with: its laws cut into cells, and what its reference
 * does. It is plain JSON, depends on no seed and holds no reference code, so a handout can ship it.
 */
export interface Key {
  /** By case id. */
  cases: Record<string, CaseKey>;
  /** law.ts. */
  laws?: Program;
  /** functions.ts, for public cases and for hidden ones. */
  functions: { public?: Program; hidden?: Program };
  /** Stands in for `cases` where students get no verdict: calls that show whether code runs. */
  dryRun?: Task[];
}

/** The key of one case: what its kind keeps of the reference, and the values of its formulas. */
export type CaseKey<KindKey = object> = KindKey & {
  /** What the reference's exact functions return, by name. */
  formulas: Record<string, Values>;
};

/** One law, cut into cells. */
export interface LawKey {
  /** From law.ts. For a vector its views are cube coordinates, and it needs `toCube`. */
  exact?: Target;
  /** From the reference's draws. Its first views are the coordinates, in order. */
  reference: Target;
}

/** The usual size of a pilot run, but no more than two batches where draws are costly. */
export function pilotSize(usual: number, { batchSize }: CaseRunner): number {
  return Math.min(usual, 2 * batchSize);
}
