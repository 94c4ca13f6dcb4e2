import { Project, type ProjectOptions, type SourceFile as ParsedFile, ts } from 'ts-morph';
import type { SourceFile } from '../common/source-file';
import { isRelative, resolveImport } from './resolve-import';

/** A ts-morph project in memory, in which imports resolve by our rules and reach no disk. */
export class Workspace {
  readonly project: Project;
  private files: readonly SourceFile[] = [];
  private parsed: ParsedFile[] = [];

  constructor(options: ProjectOptions) {
    this.project = new Project({
      ...options,
      useInMemoryFileSystem: true,
      compilerOptions: {
        target: ts.ScriptTarget.ES2023,
        module: ts.ModuleKind.Preserve,
        // Every file is a module, so that none sees the names of another.
        moduleDetection: ts.ModuleDetectionKind.Force,
        allowJs: true,
        allowImportingTsExtensions: true,
        noEmit: true,
        types: [],
        ...options.compilerOptions,
      },
      resolutionHost: () => ({
        resolveModuleNames: (specifiers, from) =>
          specifiers.map((name) => this.resolve(name, from)),
      }),
    });
  }

  /** Replaces the files of the last submission. They are named by number, whatever their paths. */
  load(files: readonly SourceFile[]): ParsedFile[] {
    for (const file of this.parsed) file.forget();
    this.files = files;
    this.parsed = [];
    for (const [index, { text, language }] of files.entries()) {
      // Types in a .js file are a slip that need not cost the exercise, so all is read as TypeScript.
      const name = `/${index}.${language}.ts`;
      this.parsed.push(this.project.createSourceFile(name, text, { overwrite: true }));
    }
    return this.parsed;
  }

  private resolve(specifier: string, from: string): ts.ResolvedModuleFull | undefined {
    const importer = this.files[Number.parseInt(from.slice(1))];
    if (importer === undefined || !isRelative(specifier)) return undefined;
    const target = resolveImport(this.files, importer, specifier);
    const parsed = target && this.parsed[this.files.indexOf(target)];
    return parsed && { resolvedFileName: parsed.getFilePath(), extension: ts.Extension.Ts };
  }
}

export function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

export function messageOf(diagnostic: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n').split('\n')[0].slice(0, 300);
}

export function syntaxErrorsOf(file: ParsedFile): readonly ts.Diagnostic[] {
  return file.getProject().getProgram().compilerObject.getSyntacticDiagnostics(file.compilerNode);
}
