import { join } from 'node:path';
import { UsageError } from '../../core/common/errors';
import { type Exercise, functionNamedBy } from '../../core/common/exercise';
import type { RunFailure } from '../../core/common/run-failure';
import type { SourceFile } from '../../core/common/source-file';
import { LAWS_LIBRARY, MATH_LIBRARY, type Program, type Source } from '../../core/compiler/program';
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

/** functions.ts, or else law.ts if cases name functions and the sandbox can run it. */
export function publicFunctionsOf(
  { id, cases }: Exercise,
  files: SourceFile[],
): SourceFile | undefined {
  const [functions, law] = ['functions', 'law'].map((name) =>
    files.find(({ stem }) => stem === `exercises/${id}/${name}`),
  );
  const isNeeded = cases.some(({ params }) => Object.values(params).some(functionNamedBy));
  return functions ?? (isNeeded && law && !IMPORTS_LAWS.test(law.text) ? law : undefined);
}

// The library of laws is not in the sandbox. An import of its types alone leaves no trace.
const IMPORTS_LAWS = /^import (?!type\b)[^;]*['"]montegrade\/laws['"]/m;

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
    const { files, countsProposals } = this.sourceOf(name);
    return this.build(files[0], { countsProposals });
  }

  /** The same before it is compiled. */
  sourceOf(name: string): Source {
    const { countsProposals } = kindOf(this.exercise.manifest).calling;
    const entry = this.find(`reference/${this.exercise.id}/${name}.ts`)!;
    return { files: withImports(this.files, entry), libraries: [MATH_LIBRARY], countsProposals };
  }

  async laws(): Promise<Program | undefined> {
    const file = this.find(`exercises/${this.exercise.id}/law.ts`);
    return file && this.build(file, { libraries: [MATH_LIBRARY, LAWS_LIBRARY] });
  }

  /** Hidden cases may name the functions of either folder. */
  async functions(withHidden: boolean): Promise<Key['functions']> {
    const shown = publicFunctionsOf(this.exercise, this.files);
    const hidden = this.find(`reference/${this.exercise.id}/functions.ts`);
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
