import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { Readable } from 'node:stream';
import { rethrowOwnFault, UsageError } from '../../../core/common/errors';
import { isTar, isZip } from './file-names';
import { ArchiveBudget, downloadAllowance, OverLimit } from './limits';
import { canReadTar, readTar } from './tar';
import type { File, Folder } from './tree';
import { openZip, type Zip } from './zip';

export const isReadableArchive = (name: string): boolean =>
  isZip(name) || (isTar(name) && canReadTar());

const startsAsZip = (start: Buffer): boolean => start.toString('latin1', 0, 4) === 'PK\x03\x04';

/** Opens an archive that lies among other files. Throws `OverLimit`, or an error if it is damaged. */
export async function openArchive(file: File, budget: ArchiveBudget): Promise<Folder> {
  const bytes = await file.read(budget.left('bytes'));
  if (!bytes) throw budget.overLimit('bytes');
  if (isTar(file.name) && !startsAsZip(bytes)) {
    return readTar(file.name, { stream: Readable.from(piecesOf(bytes)), start: bytes }, budget);
  }
  budget.spend('bytes', bytes.length);
  const zip = await openZip(bytes);
  budget.spend('entries', zip.entryCount);
  return zip.contents(file.name);
}

function* piecesOf(bytes: Buffer): Iterable<Buffer> {
  const size = 2 ** 16;
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** The archive that the user named. */
export async function openNamedArchive(
  path: string,
  name: string,
): Promise<{ root: Folder; close(): void }> {
  let zip: Zip | undefined;
  try {
    const start = startOf(path);
    if (isTar(name) && canReadTar() && !startsAsZip(start)) {
      const source = { stream: createReadStream(path), start };
      const root = await readTar(name, source, new ArchiveBudget(downloadAllowance));
      return { root, close: () => undefined };
    }
    zip = await openZip(path);
    return { root: await zip.contents(name), close: zip.close };
  } catch (error) {
    zip?.close();
    if (error instanceof OverLimit) throw new UsageError('intake.downloadTooLarge', { path });
    rethrowOwnFault(error);
    throw new UsageError('intake.notAZip', { path });
  }
}

function startOf(path: string): Buffer {
  const start = Buffer.alloc(4);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, start);
  } finally {
    closeSync(descriptor);
  }
  return start;
}
