import { type SourceFile as ParsedFile, ts } from 'ts-morph';
import { digestOf } from '../common/digest';
import type { Attempt, RunFailure } from '../common/run-failure';
import type { SourceFile } from '../common/source-file';
import { applySplices, type Splice } from '../common/splice';
import { proposalSplices } from './count-proposals';
import { meterLoop, noteThrow, survey } from './instrument';
import type { CompiledModule, Program, Source } from './program';
import { importedPath, isRelative, resolveImport } from './resolve-import';
import { compiledTokens } from './tokens';
import { lineOf, messageOf, syntaxErrorsOf, type Workspace } from './workspace';

/** Restricts, instruments and compiles an entry and what it imports. Types play no part. */
export function buildProgram(workspace: Workspace, source: Source): Attempt<Program> {
  const { files } = source;
  const parsed = workspace.load(files);
  const counting = source.countsProposals ? proposalSplices(parsed[0]) : [];
  const modules: CompiledModule[] = [];
  const needed = new Set([files[0].path]);
  for (const path of needed) {
    const index = files.findIndex((file) => file.path === path);
    const splices = counting.flatMap(({ file, splices }) =>
      file === parsed[index] ? splices : [],
    );
    const built = buildModule(source, files[index], parsed[index], splices);
    if (built.failure) return built;
    modules.push(built.value);
    for (const [, target] of built.value.imports) {
      if (!source.libraries.includes(target)) needed.add(target);
    }
  }
  return { value: { entry: files[0].path, modules, digest: digestOfCode(modules) } };
}

function buildModule(
  { files, libraries }: Source,
  file: SourceFile,
  parsed: ParsedFile,
  splices: Splice[],
): Attempt<CompiledModule> {
  const tree = parsed.compilerNode;
  const refuse = (kind: RunFailure['kind'], at: number, detail: string): Attempt<never> => ({
    failure: {
      kind,
      data: { detail: detail.slice(0, 300) },
      file: file.path,
      line: lineOf(tree, at),
    },
  });
  const [broken] = syntaxErrorsOf(parsed);
  if (broken) return refuse('syntax', broken.start ?? 0, messageOf(broken));

  const found = survey(tree);
  if (found.reserved) return refuse('reservedName', found.reserved.getStart(), found.reserved.text);
  // Where edits end at one place, the innermost must close first: a throw, then its loop.
  const metered = [...found.throws.flatMap(noteThrow), ...found.loops.flatMap(meterLoop)];
  const { code, sourceMap } = transpile(applySplices(tree.text, [...splices, ...metered]));

  const imports: CompiledModule['imports'] = [];
  for (const { specifier, node } of found.imports) {
    if (specifier !== undefined && libraries.includes(specifier)) {
      imports.push([specifier, specifier]);
    } else if (specifier === undefined || !isRelative(specifier)) {
      return refuse('forbiddenImport', node.getStart(), specifier ?? node.getText());
    } else if (!ts.isImportDeclaration(node) || code.includes(`(${JSON.stringify(specifier)})`)) {
      // An import of types alone is gone from the code, and its file need not be there.
      const target = resolveImport(files, file, specifier);
      const isOutside = importedPath(file, specifier).startsWith('..');
      const kind = isOutside ? 'forbiddenImport' : 'missingImport';
      if (target === undefined) return refuse(kind, node.getStart(), specifier);
      imports.push([specifier, target.path]);
    }
  }
  return { value: { path: file.path, code, sourceMap, imports } };
}

function transpile(text: string): { code: string; sourceMap: string } {
  const { outputText, sourceMapText } = ts.transpileModule(text, {
    fileName: 'module.ts',
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.CommonJS,
      esModuleInterop: true,
      removeComments: true,
      sourceMap: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  });
  // The code goes inside a function, where a shebang cannot stand.
  const code = outputText.replace(/^#!.*/, '').replace(/\/\/# sourceMappingURL=.*$/, '');
  return { code, sourceMap: sourceMapText! };
}

/** The same for programs that differ only in comments, spacing, types and the names of their files. */
function digestOfCode(modules: CompiledModule[]): string {
  const numberOf = (target: string): number | string => {
    const index = modules.findIndex(({ path }) => path === target);
    return index < 0 ? target : index;
  };
  return digestOf(
    modules.map(({ code, imports }) => [
      compiledTokens(code),
      imports.map(([, target]) => numberOf(target)),
    ]),
  );
}
