import { overlap, type Splice } from '../common/splice';
import type { Program, Source } from '../compiler/program';

/** What a name holds, as far as its uses show. Students' types are too often `any` to go by. */
export type Sort = 'number' | 'list' | 'function' | 'flag' | 'object';

export interface EditRequest {
  source: Source;
  /** The exports that are graded, and those of them that are not mere formulas. */
  exports: string[];
  mainExports: string[];
  parameters: Record<string, Sort>;
  /** By criterion: the fields of a returned object that bear on it alone. */
  fields: Record<string, string[]>;
}

/** One small change to an answer, which may mend a slip. */
export interface Edit {
  /** Whether it mends code that does not do in JavaScript what it seems to say. */
  isTrap?: true;
  /** Lower for a likelier slip. */
  cost: number;
  /** The place in the program of the module that it changes. */
  module: number;
  /** The exports that may run the changed code. */
  affects: string[];
  /** The one criterion that the changed code bears on, if it only computes that one's fields. */
  serves?: string;
  /** In the student's file, the place of the slip first; and in the module's code. */
  source: Splice[];
  compiled: Splice[];
}

export interface EditList {
  /** The answer as the edits expect it. It counts steps in its own way, and has no use for source maps. */
  program: Program;
  /** How many operations the main exports make. */
  operations: number;
  edits: Edit[];
}

/** Whether two edits can both be made. */
export function areCompatible(one: Edit, other: Edit): boolean {
  return (
    one.module !== other.module ||
    !one.compiled.some((splice) => other.compiled.some((another) => overlap(splice, another)))
  );
}
