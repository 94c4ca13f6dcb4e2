import type { Attempt } from './common/run-failure';
import type { SourceFile } from './common/source-file';
import type { Program, Source, TypeProblem } from './compiler/program';
import type { Token } from './compiler/tokens';
import type { KnownMistake } from './grading/diagnose';
import type { CpuLimiter } from './kinds/case-laws';
import type { Key } from './kinds/key';
import type { Edit } from './repair/edit';
import type { Mended } from './repair/habits/mend-habits';
import type { Reading } from './repair/reading';
import type { Outline } from './repair/syntax/outline';
import type { Statement } from './report/statement';
import type { Templates } from './report/templates';
import type { Connect } from './sandbox/messages';
import type { RunSharing } from './verdict/shared-runs';

/** All that the core asks of the world around it. Node is one host, and a web page another. */
export interface Host {
  services: Services;
  /** Starts a place where students' code runs. */
  connect: Connect;
  withinCpuLimit: CpuLimiter;
  cache: ResultCache;
  assets: Assets;
}

/** What is costly to have twice, so that all the threads of a run share one. */
export interface Services extends CompileService, RunSharing {
  key(exerciseId: string): Promise<Key>;
  mistakes(exerciseId: string): Promise<KnownMistake[]>;
}

/** Runs `handle` of compile-requests.ts where it can be stopped. */
export interface CompileService {
  /** Undefined if the code exhausted the compiler's time, stack or memory. */
  compile<R extends CompileRequest>(request: R): Promise<CompileOutputs[R['kind']] | undefined>;
}

export type CompileRequest =
  | ({ kind: 'habits' } & Reading)
  | ({ kind: 'outline' } & Reading)
  | ({ kind: 'edits' } & Reading)
  | { kind: 'build'; source: Source }
  | { kind: 'tokens'; texts: string[] }
  | { kind: 'types'; files: SourceFile[] };

export interface CompileOutputs {
  build: Attempt<Program>;
  tokens: Token[][];
  types: TypeProblem[];
  habits: Mended;
  outline: Outline | undefined;
  edits: Edit[];
}

/** Results by the digest of all that they depend on. It may forget any of them. */
export interface ResultCache {
  read<T>(digest: string): T | undefined;
  /** Gives the value as a later read will. */
  write<T>(digest: string, value: T): T;
}

/** What pages are made from. */
export interface Assets {
  templates(): Templates;
  /** In the language of the run. */
  statement(exerciseId: string): Statement | undefined;
}
