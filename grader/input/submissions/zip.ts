import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { rethrowOwnFault, UsageError } from '../../common/errors';
import { decodeName } from './file-names';
import { limits } from './limits';
import { type Folder, folderOf, type Item } from './tree';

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

/** The zip that the user named. */
export async function openNamedZip(
  path: string,
  name: string,
): Promise<{ root: Folder; close(): void }> {
  let zip: Zip | undefined;
  try {
    zip = await openZip(path);
    return { root: await zip.contents(name), close: zip.close };
  } catch (error) {
    zip?.close();
    rethrowOwnFault(error);
    throw new UsageError('intake.notAZip', { path });
  }
}

async function readContents(yauzl: Yauzl, zip: ZipFile, name: string): Promise<Folder> {
  const entries = new Array<{ path: string; entry: Entry }>();
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(yauzl, entry);
    // Such folders are never read, and can hold nearly all the entries.
    const bulk = /(?:^|\/)(?:node_modules|\.git)\//.exec(path);
    const kept = bulk ? path.slice(0, bulk.index + bulk[0].length) : path;
    if (!bulk || kept !== entries.at(-1)?.path) entries.push({ path: kept, entry });
  }
  // Some tools start every path with a slash, which then stands for the zip itself.
  const rooted = entries.every(({ path }) => path.startsWith('/'));
  const root: Branch = { items: [], branches: new Map() };
  for (const { path, entry } of entries) place(root, rooted ? path.slice(1) : path, zip, entry);
  return folderOf(name, root.items);
}

function pathOf(yauzl: Yauzl, entry: Entry): string {
  const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
  const unicodePathField = 0x7075;
  const path = extraFields.some((field) => field.id === unicodePathField)
    ? yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true)
    : decodeName(fileNameRaw);
  return path.normalize('NFC').replaceAll('\\', '/');
}

// No file system allows more, and a zip's 65,535 would make matching names slow.
const longestName = 255;

interface Branch {
  items: Item[];
  branches: Map<string, Branch>;
}

function place(root: Branch, path: string, zip: ZipFile, entry: Entry): void {
  const steps = path
    .split('/')
    .filter((step) => step !== '' && step !== '.')
    .map((step) => step.slice(-longestName));
  if (steps.length === 0) return;
  const escape = /^(?:\/|[a-z]:\/)/i.test(path) ? 0 : steps.indexOf('..');
  if (escape >= 0) {
    const name =
      (path.startsWith('/') ? '/' : '') + steps.slice(escape).join('/').slice(0, longestName);
    descend(root, steps.slice(0, escape)).items.push({ kind: 'stranger', name });
  } else if (path.endsWith('/')) {
    descend(root, steps);
  } else {
    descend(root, steps.slice(0, -1)).items.push(itemOf(steps[steps.length - 1], zip, entry));
  }
}

function descend(root: Branch, steps: string[]): Branch {
  // Whatever lies deeper is refused unseen, even allowing for the folders around a submission.
  return steps.slice(0, 2 * limits.folderDepth).reduce((parent, step) => {
    let branch = parent.branches.get(step);
    if (!branch) {
      branch = { items: [], branches: new Map() };
      parent.branches.set(step, branch);
      parent.items.push(folderOf(step, branch.items));
    }
    return branch;
  }, root);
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
