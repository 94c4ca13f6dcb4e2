import { baseName, folderOf, joinPaths } from '../common/paths';
import { quotedPaths, type SourceFile } from '../common/source-file';

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|\\|$)/.test(specifier);
}

/** The path that a relative import names, without its extension. It starts with `..` if outside. */
export function importedPath(from: SourceFile, specifier: string): string {
  const path = joinPaths(folderOf(from.path), specifier.replaceAll('\\', '/'));
  return path.replace(/\.[cm]?[jt]s$/i, '').replace(/\/$/, '');
}

const loosely = (path: string): string => path.normalize('NFC').toLowerCase().replace(/[-_ ]/g, '');

/**
 * The file that a relative import means. It worked on the student's machine, so we allow for what
 * has happened since: a disk that ignores letter case, a renamed copy, an LMS that drops folders.
 */
export function resolveImport(
  files: readonly SourceFile[],
  from: SourceFile,
  specifier: string,
): SourceFile | undefined {
  const path = importedPath(from, specifier);
  const isFlat = files.every((file) => folderOf(file.path) === folderOf(from.path));
  const rules: ((file: SourceFile) => boolean)[] = [
    (file) => file.path === `${path}.ts`,
    (file) => file.path === `${path}.js`,
    (file) => file.stem === path,
    (file) => file.stem === joinPaths(path, 'index'),
    (file) => loosely(file.stem) === loosely(path),
    (file) => isFlat && file !== from && loosely(baseName(file.stem)) === loosely(baseName(path)),
  ];
  for (const rule of rules) {
    // Of several copies, the last by name is the latest.
    const found = files.findLast(rule);
    if (found) return found;
  }
  return undefined;
}

/** An entry and every file that it may import. A cached result is found by these, with no compiler. */
export function withImports(files: readonly SourceFile[], entry: SourceFile): SourceFile[] {
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const specifier of quotedPaths(file.text).slice(0, MOST_IMPORTS)) {
      reached.add(resolveImport(files, file, specifier.replaceAll('\\\\', '/')) ?? entry);
    }
  }
  return [...reached];
}

// Each look-up scans the submission's files, and no real file has this many imports.
const MOST_IMPORTS = 100;
