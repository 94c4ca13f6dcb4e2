import type { SourceFile } from '../common/source-file';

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
