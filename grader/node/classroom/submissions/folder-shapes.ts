import { isArchive, isGeneratedFolder, isLitter, parseCodeName } from './file-names';
import { type Folder, isFolder, type Item, peek } from './tree';

export const visibleItems = (folder: Folder): Item[] =>
  peek(folder).filter((item) => !isLitter(item.name));

export const isCode = (item: Item): boolean =>
  !isFolder(item) && parseCodeName(item.name)?.support === false;

/** Names of the code files and archives in a folder, down to where people usually keep them. */
export function workNames(folder: Folder, depth: number = 4): string[] {
  return visibleItems(folder).flatMap((item) => {
    if (!isFolder(item)) return isCode(item) || isArchive(item.name) ? [item.name] : [];
    return depth > 1 && !isGeneratedFolder(item.name) ? workNames(item, depth - 1) : [];
  });
}

/** A handout has a `.montegrade` entry too, so the mark alone must not hide anyone's work. */
export function isOutputFolder(folder: Folder): boolean {
  const names = peek(folder).map((item) => item.name);
  // Copying a folder can lose its hidden entries.
  const isMarked =
    names.includes('.montegrade') ||
    ['results.json', 'grades.csv'].every((name) => names.includes(name));
  if (!isMarked || names.includes('package.json')) return false;
  return workNames(folder, 8).every((name) => name === 'moodle-feedback.zip');
}

/** A name that people give to a part of their work, and not to a student. */
export const isPartOfWork = (name: string): boolean =>
  isGeneratedFolder(name) ||
  /^(?:src|sources?|code|lib|build|out|docs?|(?:__)?tests?(?:__)?|utils?|helpers?|exercises|exercices|samplers)$/i.test(
    name,
  ) ||
  /^(?:ex(?:o|erci[cs]e)?|tp|td|part(?:ie)?|week|semaine)[ _-]?\d+$/i.test(name);

/** Where people put what they no longer mean. */
export const isSetAside = (name: string): boolean =>
  /^(?:old|backups?|bak|drafts?|archives?|anciens?|brouillons?|sauvegardes?)(?:[ _-]?\d+)?$/i.test(
    name,
  );

export function looksLikeOwnWork(folder: Folder): boolean {
  const items = visibleItems(folder);
  const folders = items.filter(isFolder).filter((child) => !isOutputFolder(child));
  const hasCode = items.some(isCode) || folders.some((child) => /^src$/i.test(child.name));
  const isHandout = ['.montegrade', 'package.json'].every((mark) =>
    peek(folder).some(({ name }) => name === mark),
  );
  const isStudent = (child: Folder): boolean =>
    !isPartOfWork(child.name) && !isSetAside(child.name) && workNames(child).length > 0;
  const zips = items.filter((item) => isArchive(item.name));
  return hasCode && (isHandout || (!folders.some(isStudent) && zips.length < 2));
}

/**
 * Whether the only folder of a class holds the students, and is not itself the one student.
 * Students answer the same exercises, so their files' names repeat; one student's do not.
 */
export function looksLikeClass(folder: Folder, zipName: string | undefined): boolean {
  const items = visibleItems(folder);
  const zips = items.filter((item) => !isFolder(item) && isArchive(item.name));
  const students = items
    .filter(isFolder)
    .filter(({ name }) => !isPartOfWork(name) && !isSetAside(name))
    .map((student) => ({ name: student.name, files: new Set(workNames(student)) }))
    // `laplace/laplace.ts` and `laplace/index.ts` are one student's folders, one an exercise.
    .filter(
      ({ name, files }) => !files.has(`${name}.ts`) && !(files.has('index.ts') && files.size === 1),
    );
  const owners = new Map<string, number>();
  for (const file of students.flatMap(({ files }) => [...files])) {
    owners.set(file, (owners.get(file) ?? 0) + 1);
  }
  const repeats = [...owners.values()].reduce((most, count) => Math.max(most, count), 0);
  if (items.some(isCode)) return repeats >= 3;
  if (repeats >= 2) return true;
  if (items.some(({ name }) => name === 'package.json' || name === 'src')) return false;
  if (zipName === undefined) return zips.length >= 3;
  // Zipping a folder wraps it and gives the zip its name, so less proof is needed there.
  return students.length + zips.length >= (zipName === folder.name ? 1 : 2);
}
