import { ts } from 'ts-morph';
import type { SourceFile } from '../../core/common/source-file';
import { createTypingWorkspace, isImplicitAny } from '../../core/compiler/type-check';
import { messageOf, type Workspace } from '../../core/compiler/workspace';
import type { LibraryTypes } from '../../core/report/lab-data';
import { LAB_LIBRARY } from '../../core/scratchpad/run-script';

/** The first file is the one in the editor, and the rest are what it imports. */
export interface EditorRequest {
  files: SourceFile[];
  position: number;
}

export interface TypeNote {
  from: number;
  to: number;
  message: string;
}

export interface Suggestion {
  label: string;
  /** TypeScript's word for it, such as `function`. */
  kind: string;
  /** Whether the student's own code declares it. */
  isLocal: boolean;
}

// Of the hundreds of global names, these are the ones that an answer has a use for.
const USEFUL_GLOBALS = new Set(
  `Math Array Number Infinity NaN Map Set Float64Array BigInt console isFinite isNaN const let
  function return if else for of while do break continue true false export import from new throw`.split(
    /\s+/,
  ),
);
// TypeScript ranks the names in scope below this, and globals and keywords from here on.
const GLOBAL_RANK = '15';

/** Type notes and completions, by the same rules as the grader's own type check. */
export class EditorService {
  private readonly workspace: Workspace;

  constructor({ math, lab }: LibraryTypes) {
    this.workspace = createTypingWorkspace(math);
    const declarations = lab.replaceAll('declare ', '');
    this.workspace.project.createSourceFile(
      '/lab.d.ts',
      `declare module '${LAB_LIBRARY}' {\n${declarations}\n}`,
    );
  }

  typeNotes(files: SourceFile[]): TypeNote[] {
    const tree = this.workspace.load(files)[0].compilerNode;
    const program = this.workspace.project.getProgram().compilerObject;
    const syntax = program.getSyntacticDiagnostics(tree);
    // What follows a syntax error is seldom news.
    const found = syntax.length > 0 ? syntax.slice(0, 1) : program.getSemanticDiagnostics(tree);
    return found
      .filter((one) => !isImplicitAny(one))
      .map((one) => ({
        from: one.start ?? 0,
        to: (one.start ?? 0) + (one.length ?? 0),
        message: messageOf(one),
      }));
  }

  completions(files: SourceFile[], position: number): Suggestion[] {
    const path = this.workspace.load(files)[0].getFilePath();
    const service = this.workspace.project.getLanguageService().compilerObject;
    const found = service.getCompletionsAtPosition(path, position, {});
    return (found?.entries ?? [])
      .filter(({ kind }) => kind !== ts.ScriptElementKind.warning)
      .map(({ name, kind, sortText }) => ({ label: name, kind, isLocal: sortText < GLOBAL_RANK }))
      .filter(
        ({ label, isLocal }) => isLocal || !found!.isGlobalCompletion || USEFUL_GLOBALS.has(label),
      );
  }
}
