import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { UsageError } from '../../../core/common/errors';
import { type ArchiveEntry, bulkFolderOf, treeOf } from './archive-tree';
import { decodeName } from './file-names';
import type { Folder, Item } from './tree';

type Yauzl = typeof import('yauzl');

export interface Zip {
  entryCount: number;
  /** Reads the table of contents; call it once. Nothing is ever unpacked to disk. */
  contents(name: string): Promise<Folder>;
  close(): void;
}

export async function openZip(source: string | Buffer): Promise<Zip> {
  // npm only warns of a Node that `engines` excludes.
  if (!crc32) throw new UsageError('usage.oldNode', { version: process.version });
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded late: most runs need no zip
  const yauzl = require('yauzl') as Yauzl;
  // yauzl's own decoding would give up on the whole archive at the first bad name.
  const options = { autoClose: false, decodeStrings: false };
  const zip = await (typeof source === 'string'
    ? yauzl.openPromise(source, options)
    : yauzl.fromBufferPromise(source, options));
  // Each failure also rejects the call that met it, but an unheard event would end the process.
  zip.on('error', () => undefined);
  return {
    entryCount: zip.entryCount,
    contents: (name) => readContents(yauzl, zip, name),
    close: () => zip.close(),
  };
}

async function readContents(yauzl: Yauzl, zip: ZipFile, name: string): Promise<Folder> {
  const entries: ArchiveEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(yauzl, entry);
    const bulk = bulkFolderOf(path);
    if (bulk !== undefined && bulk === entries.at(-1)?.path) continue;
    entries.push({ path: bulk ?? path, item: (fileName) => itemOf(fileName, zip, entry) });
  }
  return treeOf(name, entries);
}

function pathOf(yauzl: Yauzl, entry: Entry): string {
  const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
  const unicodePathField = 0x7075;
  const path = extraFields.some((field) => field.id === unicodePathField)
    ? yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true)
    : decodeName(fileNameRaw);
  return path.normalize('NFC').replaceAll('\\', '/');
}

function itemOf(name: string, zip: ZipFile, entry: Entry): Item {
  async function read(maxBytes: number): Promise<Buffer | undefined> {
    // yauzl stops a stream that outgrows its stated size, so the size can be trusted.
    if (entry.uncompressedSize > maxBytes) return undefined;
    const bytes = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(bytes) !== entry.crc32) throw new Error(`wrong checksum for ${name}`);
    return bytes;
  }
  const unixFileType = (entry.externalFileAttributes >>> 16) & 0o170000;
  if (unixFileType !== 0o120000) return { kind: 'file', name, read };
  const longestPath = 4096;
  return { kind: 'link', name, target: async () => String((await read(longestPath)) ?? '') };
}
