import type { SourceFile } from '../intake/submission';
import type { Attempt } from '../results/mishap';
import type { Program } from './program';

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

export type CompileRequest =
  { kind: 'build'; source: Source } | { kind: 'types'; files: SourceFile[] };

export interface CompileOutputs {
  build: Attempt<Program>;
  types: TypeProblem[];
}

/** Neither field is set if the code exhausted the compiler's time or stack. */
export interface CompileReply {
  value?: CompileOutputs[CompileRequest['kind']];
  fault?: string;
}
