import { join } from 'node:path';
import { UsageError } from '../../core/common/errors';
import type { Exercise } from '../../core/common/exercise';
import type { RunFailure } from '../../core/common/run-failure';
import type { SourceFile } from '../../core/common/source-file';
import { LAWS_LIBRARY, MATH_LIBRARY, type Program } from '../../core/compiler/program';
import { requestBuild } from '../../core/compiler/request-build';
import { withImports } from '../../core/compiler/resolve-import';
import type { Key } from '../../core/kinds/key';
import { kindOf } from '../../core/kinds/list';
import type { Compiler } from '../host/compiler-process';
import { readTextFile } from '../host/decode-text';
import { filesUnder } from '../host/folders';

/** The code of an exercise's two folders, under the paths that they have beside each other. */
export function readSources({ id, folder, referenceFolder }: Exercise): SourceFile[] {
  const read = (side: string, from: string): SourceFile[] =>
    filesUnder(from)
      .filter((path) => path.endsWith('.ts'))
      .map((path) => sourceOf(`${side}/${id}/${path}`, readTextFile(join(from, path))));
  return [
    ...read('exercises', folder),
    ...(referenceFolder ? read('reference', referenceFolder) : []),
  ];
}

function sourceOf(path: string, text: string): SourceFile {
  return { path, stem: path.slice(0, -'.ts'.length), language: 'ts', text };
}

/** The instructor's code misbehaved, which is a bad configuration and no student's fault. */
export function unsound(exercise: Exercise, failure: RunFailure): UsageError {
  return new UsageError('config.brokenExercise', { id: exercise.id, mishap: failure });
}

/** Compiles the files of an exercise's two folders, which may import one another. */
export class CourseCode {
  private readonly files: SourceFile[];

  constructor(
    private readonly exercise: Exercise,
    private readonly compiler: Compiler,
  ) {
    this.files = readSources(exercise);
  }

  /** `solution`, or `mistakes/<name>`. */
  answer(name: string): Promise<Program> {
    const { countsProposals } = kindOf(this.exercise.manifest).calling;
    return this.build(this.find(`reference/${this.exercise.id}/${name}.ts`)!, { countsProposals });
  }

  async laws(): Promise<Program | undefined> {
    const file = this.find(`exercises/${this.exercise.id}/law.ts`);
    return file && this.build(file, { libraries: [MATH_LIBRARY, LAWS_LIBRARY] });
  }

  /** Hidden cases may name the functions of either folder. */
  async functions(withHidden: boolean): Promise<Key['functions']> {
    const [shown, hidden] = ['exercises', 'reference'].map((side) =>
      this.find(`${side}/${this.exercise.id}/functions.ts`),
    );
    const both = [hidden, shown].map((file) => (file ? `export * from './${file.stem}';` : ''));
    const entry = withHidden && hidden ? sourceOf('functions.ts', both.join('\n')) : undefined;
    return {
      public: shown && (await this.build(shown)),
      hidden: entry && (await this.build(entry)),
    };
  }

  private find(path: string): SourceFile | undefined {
    return this.files.find((file) => file.path === path);
  }

  private async build(
    entry: SourceFile,
    { libraries = [MATH_LIBRARY], countsProposals = false } = {},
  ): Promise<Program> {
    const files = withImports(this.files, entry);
    const built = await requestBuild(this.compiler, { files, libraries, countsProposals });
    if (built.failure) throw unsound(this.exercise, built.failure);
    return built.value;
  }
}
