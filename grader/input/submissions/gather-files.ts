import { posix } from 'node:path';
import { rethrowOwnFault } from '../../common/errors';
import type { Note } from '../../common/results';
import type { Say } from '../../common/wording';
import { isArchive, isGeneratedFolder, isLitter, isProjectFile, isZip } from './file-names';
import { isOutputFolder } from './folder-shapes';
import { inMegabytes, limits, OverLimit } from './limits';
import { flag } from './notes';
import { type File, type Folder, isFolder, type Item, type Link } from './tree';
import { openZip } from './zip';

export interface Gathered {
  /** By path. A zip counts as a folder of the same name. */
  files: Map<string, File>;
  /** What could not be opened, and may have held answers. */
  problems: Note[];
}

/** Lists one submission, inner zips included. Throws `OverLimit`. */
export async function gatherFiles(root: Folder, say: Say): Promise<Gathered> {
  const files = new Map<string, File>();
  const links = new Map<string, Link>();
  const problems: Note[] = [];
  const left = { files: limits.files, zipEntries: limits.zipEntries, zipBytes: limits.zipBytes };

  /** `zips` are those around the folder, outermost first. */
  async function walk(folder: Folder, steps: string[], zips: File[]): Promise<void> {
    if (steps.length > limits.folderDepth)
      throw new OverLimit('intake.tooDeep', limits.folderDepth);
    const items = list(folder, steps.join('/')).filter((item) => !isIgnored(item));
    left.files -= items.length;
    if (left.files < 0) throw new OverLimit('intake.tooManyFiles', limits.files);
    for (const item of items) {
      const path = [...steps, item.name].join('/');
      if (item.kind === 'folder') await walk(item, [...steps, item.name], zips);
      else if (item.kind === 'link') links.set(path, item);
      else if (item.kind === 'stranger') report('intake.notAFile', path);
      else if (!isArchive(item.name)) files.set(path, { upload: zips[0]?.upload, ...item });
      else if (!isZip(item.name)) report('intake.otherArchive', path);
      else if (zips.length === limits.zipDepth)
        throw new OverLimit('intake.zipsTooDeep', zips.length);
      else {
        const contents = await unzip(item, path);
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

  async function unzip(file: File, path: string): Promise<Folder | undefined> {
    try {
      const bytes = await file.read(left.zipBytes);
      if (!bytes) throw new OverLimit('intake.zipsTooLarge', inMegabytes(limits.zipBytes));
      left.zipBytes -= bytes.length;
      const zip = await openZip(bytes);
      left.zipEntries -= zip.entryCount;
      if (left.zipEntries < 0) throw new OverLimit('intake.tooManyZipEntries', limits.zipEntries);
      return await zip.contents(file.name);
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
