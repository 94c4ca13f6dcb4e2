import type { Attempt } from '../common/run-failure';
import type { SourceFile } from '../common/source-file';
import { overlap, type Splice } from '../common/splice';

/** Compiled code, ready for the sandbox. */
export interface Program {
  /** Path of the module whose exports are graded. */
  entry: string;
  modules: CompiledModule[];
  /** The same for programs that do the same. Absent from those in the keys of release 1.0.0. */
  digest?: string;
}

export interface CompiledModule {
  path: string;
  /** CommonJS, instrumented. */
  code: string;
  sourceMap: string;
  /** Each import as written, with the path of its module or the name of a library. */
  imports: [specifier: string, target: string][];
}

/** The instrumented code calls these, which no submission may name. */
export const RESERVED_PREFIX = '__montegrade';
export const LOOP_TURN = `${RESERVED_PREFIX}Turn`;
export const COUNT_CALLS = `${RESERVED_PREFIX}Count`;
export const WATCH_CALLS = `${RESERVED_PREFIX}Watch`;
export const NOTE_THROW = `${RESERVED_PREFIX}Throw`;

export const MATH_LIBRARY = 'montegrade/math';
export const LAWS_LIBRARY = 'montegrade/laws';

/** In the sandbox modules go by number, and this is that of `montegrade/math`. */
export const MATH_MODULE = -1;

export interface Source {
  /** The entry first, then the files that it may import. */
  files: SourceFile[];
  /** The packages that it may import. */
  libraries: string[];
  countsProposals: boolean;
}

export interface TypeProblem {
  file: string;
  line: number;
  detail: string;
}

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

export type CompileRequest =
  | ({ kind: 'edits' } & EditRequest)
  | { kind: 'build'; source: Source }
  | { kind: 'types'; files: SourceFile[] };

export interface CompileOutputs {
  build: Attempt<Program>;
  types: TypeProblem[];
  edits: EditList | undefined;
}

/** Neither field is set if the code exhausted the compiler's time or stack. */
export interface CompileReply {
  value?: CompileOutputs[CompileRequest['kind']];
  fault?: string;
}

/** Whether two edits can both be made. */
export function areCompatible(one: Edit, other: Edit): boolean {
  return (
    one.module !== other.module ||
    !one.compiled.some((splice) => other.compiled.some((another) => overlap(splice, another)))
  );
}
