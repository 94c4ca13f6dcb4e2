import { flag, listing, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { isArchive, isProjectFile, withoutArchiveExtension } from './file-names';
import { isCode, isOutputFolder, workNames } from './folder-shapes';
import type { HandIn } from './submission';
import { type Folder, folderOf, isFolder, type Item, peek } from './tree';

/** A folder or an archive is a student. So is a link, who is then told why it was not followed. */
export function isHandIn(item: Item): boolean {
  if (isFolder(item)) return !isOutputFolder(item);
  if (item.kind === 'link') return !/\.(?:[tj]s|json|csv|md|txt|pdf|ya?ml)$/i.test(item.name);
  return item.kind === 'file' && isArchive(item.name);
}

export function handInOf(item: Item): HandIn {
  if (isFolder(item)) return { id: item.name, name: item.name, late: false, root: item };
  const name = withoutArchiveExtension(item.name);
  return { id: name, name, late: false, root: folderOf(name, [item]) };
}

export const mayBeWork = (item: Item): boolean =>
  !isFolder(item) && !isProjectFile(item.name) && (isCode(item) || isArchive(item.name));

/** Tells the instructor about what belongs to no student. */
export function strayNotes(items: Item[], say: Say): Note[] {
  const outputs = items.filter(isFolder).map(({ name }) => name);
  const strays = items.filter((item) => !isFolder(item) && !isProjectFile(item.name));
  const noteOrFlag = strays.some(mayBeWork) ? flag : note;
  const names = listing(strays.map(({ name }) => name));
  return [
    ...(outputs.length > 0 ? [note(say, 'intake.outputFolders', listing(outputs))] : []),
    ...(strays.length > 0 ? [noteOrFlag(say, 'intake.strayFiles', names)] : []),
  ];
}

/** Hidden folders belong to tools. One that holds code might be a student's all the same. */
export function hiddenWorkNames(folder: Folder): string[] {
  return peek(folder)
    .filter(isFolder)
    .filter(({ name }) => /^\.(?!git|montegrade$)/.test(name))
    .filter((hidden) => workNames(hidden, 2).length > 0)
    .map(({ name }) => name);
}
