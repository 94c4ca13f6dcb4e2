import { posix } from 'node:path';
import { rethrowOwnFault } from '../../../core/common/errors';
import { flag } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { isReadableArchive, openArchive } from './archive';
import { isArchive, isGeneratedFolder, isLitter, isProjectFile } from './file-names';
import { isOutputFolder } from './folder-shapes';
import { ArchiveBudget, limits, OverLimit } from './limits';
import { type File, type Folder, isFolder, type Item, type Link } from './tree';

export interface Gathered {
  /** By path. An archive counts as a folder of the same name. */
  files: Map<string, File>;
  /** What could not be opened, and may have held answers. */
  problems: Note[];
}

/** Lists one submission, inner archives included. Throws `OverLimit`. */
export async function gatherFiles(root: Folder, say: Say): Promise<Gathered> {
  const files = new Map<string, File>();
  const links = new Map<string, Link>();
  const problems: Note[] = [];
  const budget = new ArchiveBudget();
  let filesLeft: number = limits.files;

  /** `zips` are those around the folder, outermost first. */
  async function walk(folder: Folder, steps: string[], zips: File[]): Promise<void> {
    if (steps.length > limits.folderDepth)
      throw new OverLimit('intake.tooDeep', limits.folderDepth);
    const items = list(folder, steps.join('/')).filter((item) => !isIgnored(item));
    filesLeft -= items.length;
    if (filesLeft < 0) throw new OverLimit('intake.tooManyFiles', limits.files);
    for (const item of items) {
      const path = [...steps, item.name].join('/');
      if (item.kind === 'folder') await walk(item, [...steps, item.name], zips);
      else if (item.kind === 'link') links.set(path, item);
      else if (item.kind === 'stranger') report('intake.notAFile', path);
      else if (!isArchive(item.name)) files.set(path, { upload: zips[0]?.upload, ...item });
      else if (!isReadableArchive(item.name)) report('intake.otherArchive', path);
      else if (zips.length === limits.zipDepth)
        throw new OverLimit('intake.zipsTooDeep', zips.length);
      else {
        const contents = await open(item, path);
        if (contents) await walk(contents, [...steps, item.name], [...zips, item]);
      }
    }
  }

  function list(folder: Folder, path: string): Item[] {
    try {
      return folder.list();
    } catch (error) {
      rethrowOwnFault(error);
      report('intake.unreadableFile', path || folder.name);
      return [];
    }
  }

  async function open(file: File, path: string): Promise<Folder | undefined> {
    try {
      return await openArchive(file, budget);
    } catch (error) {
      if (error instanceof OverLimit) throw error;
      rethrowOwnFault(error);
      report('intake.corruptZip', path);
      return undefined;
    }
  }

  function report(key: string, file: string): void {
    problems.push(flag(say, key, { file }));
  }

  await walk(root, [], []);
  for (const [path, link] of links) {
    const target = await link.target().catch((error) => {
      rethrowOwnFault(error);
      return '';
    });
    const file = files.get(posix.join(posix.dirname(path), target.normalize('NFC')));
    if (file && !posix.isAbsolute(target)) files.set(path, { ...file, name: link.name });
    else report('intake.linkNotFollowed', path);
  }
  return { files, problems };
}

function isIgnored(item: Item): boolean {
  if (item.kind === 'stranger' && item.name.includes('/')) return false;
  if (isLitter(item.name)) return true;
  return isFolder(item)
    ? isGeneratedFolder(item.name) || isOutputFolder(item)
    : isProjectFile(item.name);
}
