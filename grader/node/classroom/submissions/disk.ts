import {
  type Dirent,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { orNothing, UsageError } from '../../../core/common/errors';
import { decodeName } from './file-names';
import { type File, type Folder, type Item, sortedAndDistinct } from './tree';

/** The folder or file that the user named, less the `exclude`d paths. Only this link is followed. */
export function openPath(path: string, exclude: readonly string[]): Folder | File {
  const name = basename(resolve(path)).normalize('NFC');
  try {
    const real = realpathSync.native(path, 'buffer');
    if (!statSync(real).isDirectory()) return diskFile(name, real);
    readdirSync(real);
    return diskFolder(name, real, new Set(exclude.map(realPathOf)));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const missing = code === 'ENOENT' || code === 'ENOTDIR';
    throw new UsageError(missing ? 'intake.noSuchPath' : 'intake.unreadablePath', { path, code });
  }
}

function realPathOf(path: string): string {
  return orNothing(() => realpathSync.native(path)) ?? resolve(path);
}

// Paths stay bytes, because a name in an old code page does not survive a trip through a string.
function diskFolder(name: string, path: Buffer, exclude: ReadonlySet<string>): Folder {
  function list(): Item[] {
    const entries = readdirSync(path, { withFileTypes: true, encoding: 'buffer' });
    const prefix = path.toString().endsWith(sep) ? path : Buffer.concat([path, Buffer.from(sep)]);
    const items = entries
      .sort((left, right) => Buffer.compare(left.name, right.name))
      .map((entry) => ({ entry, child: Buffer.concat([prefix, entry.name]) }))
      .filter(({ child }) => !exclude.has(child.toString()))
      .map(({ entry, child }) => itemAt(entry, child));
    return sortedAndDistinct(items);
  }

  function itemAt(entry: Dirent<Buffer>, child: Buffer): Item {
    const name = decodeName(entry.name);
    if (entry.isDirectory()) return diskFolder(name, child, exclude);
    if (entry.isFile()) return diskFile(name, child);
    if (!entry.isSymbolicLink()) return { kind: 'stranger', name };
    const target = async (): Promise<string> => {
      const folder = path.toString();
      return relative(folder, resolve(folder, readlinkSync(child))).replaceAll(sep, '/');
    };
    return { kind: 'link', name, target };
  }
  return { kind: 'folder', name, list };
}

function diskFile(name: string, path: Buffer): File {
  return {
    kind: 'file',
    name,
    read: async (maxBytes) => (statSync(path).size > maxBytes ? undefined : readFileSync(path)),
  };
}
