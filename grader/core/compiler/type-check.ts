import { Project } from 'ts-morph';
import type { SourceFile } from '../common/source-file';
import { MATH_LIBRARY, type TypeProblem } from './program';
import { lineOf, messageOf, Workspace } from './workspace';

// What the sandbox offers beyond the language itself.
const GLOBALS = `
declare const console: Record<string, (...values: unknown[]) => void>;
declare const performance: { now(): number };
declare function structuredClone<T>(value: T): T;
`;

// Leaving a type out is no error worth a note, and these codes say no more than that. Turning
// noImplicitAny off would silence them too, but would give `const draws = []` the type never[].
export const isImplicitAny = ({ code }: { code: number }): boolean => code >= 7000 && code < 7100;

export function createTypingWorkspace(mathTypes: string): Workspace {
  const workspace = new Workspace({
    compilerOptions: { strict: true, skipLibCheck: true, noLib: true },
  });
  const library = `declare module '${MATH_LIBRARY}' {\n${mathTypes.replaceAll('declare ', '')}\n}`;
  workspace.project.createSourceFile('/globals.d.ts', GLOBALS + library);
  workspace.project.createSourceFile('/standard.d.ts', standardLibrary());
  return workspace;
}

/**
 * TypeScript's declarations of ES2023, as one text without comments. As they come, in some sixty
 * files that refer to one another, finding them again takes a quarter of each check.
 */
function standardLibrary(): string {
  const host = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const included = new Set<string>();
  function include(name: string): string {
    if (included.has(name)) return '';
    included.add(name);
    const text = host.readFile(`/node_modules/typescript/lib/lib.${name}.d.ts`)!;
    const needed = [...text.matchAll(/<reference lib="(.+?)"/g)].map(([, other]) => include(other));
    return `${needed.join('')}${text.replace(/\/\*[^]*?\*\/|^\/\/\/.*/gm, '')}\n`;
  }
  return include('es2023');
}

export function findTypeProblems(workspace: Workspace, files: SourceFile[]): TypeProblem[] {
  const parsed = workspace.load(files);
  const program = workspace.project.getProgram().compilerObject;
  return files.flatMap((file, index) => {
    if (file.language === 'js') return [];
    const tree = parsed[index].compilerNode;
    const errors = program.getSemanticDiagnostics(tree).filter((one) => !isImplicitAny(one));
    return errors.map((diagnostic) => ({
      file: file.path,
      line: lineOf(tree, diagnostic.start ?? 0),
      detail: messageOf(diagnostic),
    }));
  });
}
