import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { threadId } from 'node:worker_threads';
import { UsageError } from '../../core/common/errors';

function packageAround(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageAround(dirname(folder));
}

/** The folder of package.json, whether this code runs from `grader/` or from a bundle. */
export const packageRoot: string = packageAround(__dirname);

/** Whether `path` is the folder or lies below it. Links are not followed. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Bytes, text, or pieces of a text too large to build in one string. */
export type Content = string | Uint8Array | { pieces: Iterable<string> };

/** Writes beside the target and renames, so that a reader sees the old file or the new, whole. */
export function writeWhole(path: string, content: Content): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}-${threadId}.part`);
  explainingFailure(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    try {
      if (typeof content === 'string' || !('pieces' in content)) {
        writeFileSync(draft, content);
      } else {
        writeFileSync(draft, '');
        for (const piece of content.pieces) writeFileSync(draft, piece, { flag: 'a' });
      }
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Turns the system's refusal to write at `path` into an error that names the next step. */
export function explainingFailure<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const full = code === 'ENOSPC' || code === 'EDQUOT';
    throw new UsageError(full ? 'files.diskFull' : 'files.unwritable', { path, code });
  }
}
