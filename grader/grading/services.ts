import type { Program } from '../compile/program';
import type { Source, TypeProblem } from '../compile/requests';
import type { KnownMistake } from '../diagnosis/diagnose';
import type { SourceFile } from '../intake/submission';
import type { Key } from '../keys/key';
import type { Attempt } from '../results/mishap';

/** What is costly to have twice, so that all the threads of a run share one. */
export interface Services {
  build(source: Source): Promise<Attempt<Program>>;
  findTypeProblems(files: SourceFile[]): Promise<TypeProblem[] | undefined>;
  key(exerciseId: string): Promise<Key>;
  mistakes(exerciseId: string): Promise<KnownMistake[]>;
}
