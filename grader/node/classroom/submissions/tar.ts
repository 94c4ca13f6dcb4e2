import { posix } from 'node:path';
import { pipeline, type Readable, Transform } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { orNothing } from '../../../core/common/errors';
import { type ArchiveEntry, bulkFolderOf, treeOf } from './archive-tree';
import { decodeName, isArchive } from './file-names';
import { type ArchiveBudget, limits } from './limits';
import type { Folder, Item } from './tree';

type TarStream = typeof import('tar-stream');

/** False in a handout, which does not install the library. */
export const canReadTar = (): boolean => Boolean(orNothing(() => require.resolve('tar-stream')));

const isGzip = (start: Buffer): boolean => start[0] === 0x1f && start[1] === 0x8b;

/**
 * Reads a tar, gzipped or not, of which `start` is the first bytes. A tar has no table of contents,
 * so it is read through once, and the files that grading may need stay in memory.
 */
export async function readTar(
  name: string,
  { stream, start }: { stream: Readable; start: Buffer },
  budget: ArchiveBudget,
): Promise<Folder> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: most runs need no tar
  const { extract } = require('tar-stream') as TarStream;
  // Latin-1 keeps the bytes of a name, whose encoding a tar does not state.
  const options: object = { filenameEncoding: 'latin1', allowUnknownFormat: true };
  const tar = extract(options);
  const counter = new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      try {
        budget.spend('unpackedBytes', chunk.length);
      } catch (error) {
        return done(error as Error);
      }
      done(null, chunk);
    },
  });
  const unpacking = isGzip(start) ? [createGunzip({ chunkSize: 2 ** 18 })] : [];
  // A failure anywhere ends `tar` with the same error, which the loop then throws.
  pipeline([stream, ...unpacking, counter, tar], () => undefined);

  const entries: ArchiveEntry[] = [];
  const contents = new Map<string, { size: number; bytes?: Buffer }>();
  for await (const entry of tar) {
    budget.spend('entries', 1);
    const { type, size = 0, linkname, pax } = entry.header as TarHeader;
    const path = pax?.path?.normalize('NFC') ?? textOf(entry.header.name);
    const target = pax?.linkpath?.normalize('NFC') ?? textOf(linkname ?? '');
    const bulk = bulkFolderOf(path);
    const isFile = type === 'file' || type === 'contiguous-file';
    const isKept = isFile && bulk === undefined && isWorthKeeping(path, size);
    if (isKept) budget.spend('bytes', size);
    else entry.resume();
    const own = { size, bytes: isKept ? await buffer(entry) : undefined };
    if (bulk !== undefined) {
      if (bulk !== entries.at(-1)?.path) entries.push({ path: bulk, item: stranger });
      continue;
    }
    // A hard link repeats an earlier file of the tar.
    const content = isFile ? own : type === 'link' ? contents.get(target) : undefined;
    if (content) contents.set(path, content);
    const item = (name: string): Item => {
      if (type === 'symlink') return { kind: 'link', name, target: async () => target };
      if (!content) return stranger(name);
      const read = async (maxBytes: number): Promise<Buffer | undefined> =>
        content.size > maxBytes ? undefined : content.bytes;
      return { kind: 'file', name, read };
    };
    entries.push({ path: type === 'directory' ? `${path}/` : path, item });
  }
  return treeOf(name, entries);
}

type TarHeader = import('tar-stream').Header & { pax?: { path?: string; linkpath?: string } };

const stranger = (name: string): Item => ({ kind: 'stranger', name });

const textOf = (latin1: string): string => decodeName(Buffer.from(latin1, 'latin1'));

function isWorthKeeping(path: string, size: number): boolean {
  const name = posix.basename(path);
  if (isArchive(name) || name.endsWith('.yml')) return size <= limits.zipBytes;
  return (
    size <= limits.codeFileBytes && !/\.(?:pdf|png|jpe?g|docx?|odt|html?|csv|map)$/i.test(name)
  );
}
