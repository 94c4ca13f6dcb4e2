import type { Program } from '../sandbox/compile/program';
import type { Shape, Values } from '../sandbox/task';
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
}

export interface CaseKey {
  /** What the reference's exact functions return, by name. */
  formulas: Record<string, Values>;
  draws?: DrawKey;
  estimates?: EstimateKey;
}

export interface LawKey {
  /** From law.ts. For a vector its views are cube coordinates, and it needs `toCube`. */
  exact?: Target;
  /** From the reference's draws. Its first views are the coordinates, in order. */
  reference: Target;
}

export interface DrawKey extends LawKey, Shape {
  /** The first few thousand of the reference's draws, one after another, for pictures and hints. */
  examples: number[];
  rejection?: {
    candidates: LawKey;
    /** The case's c, or else the reference's mean trial count over `sampleSize` draws. */
    c: number;
    sampleSize?: number;
    /** The reference's own mean trial count, and over how many draws. */
    measured: { mean: number; draws: number };
  };
}

export interface EstimateKey {
  n: number;
  /** The case's true value, or else the reference's mean, which has a standard error. */
  value: number;
  valueError: number;
  /** Standard deviation of the reference's estimate at n, and the standard error of its log. */
  sd: number;
  logSdError: number;
}
