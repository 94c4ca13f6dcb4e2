import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { orNothing, UsageError } from '../../core/common/errors';
import { baseName } from '../../core/common/paths';
import { HELPER_NAME, type Homework, scratchpadPath } from './homework';
import type { Texts } from './stored-work';

/** `grade` skips hidden folders, so it takes none of this for an answer. */
const RECORD = '.montegrade-lab/download.json';
// Far more than a browser would store.
const MOST_BYTES = 5_000_000;

interface DownloadRecord {
  formatVersion: 1;
  homework: string;
  title: string;
  scratchpads: Texts;
}

const isScratchpad = (path: string): boolean => path.endsWith(scratchpadPath(''));

/** The zip that a student hands in: their files at its top, as `grade` reads them. */
export function zipOf(homework: Homework): Uint8Array<ArrayBuffer> {
  const written = Object.entries(homework.written());
  const record: DownloadRecord = {
    formatVersion: 1,
    homework: homework.data.homework,
    title: homework.data.title,
    scratchpads: Object.fromEntries(written.filter(([path]) => isScratchpad(path))),
  };
  const entries = [
    ...written.filter(([path]) => !isScratchpad(path)),
    [RECORD, JSON.stringify(record)],
  ];
  return zipSync(
    Object.fromEntries(entries.map(([path, text]) => [path, strToU8(text)])),
  ) as Uint8Array<ArrayBuffer>;
}

export interface Opened {
  texts: Texts;
  /** The title of the homework that it was made for, if that is another. */
  otherTitle?: string;
}

/** Reads a download, or a single file of one: some browsers unzip what they download. */
export function openFile(name: string, bytes: Uint8Array, homework: Homework): Opened {
  const isWanted = (path: string): boolean => {
    const isHidden = /(^|\/)(\.|__MACOSX|node_modules)/.test(path);
    const base = baseName(path);
    const isOurs =
      homework.starter(base) !== undefined ||
      HELPER_NAME.test(base) ||
      /-plot-\d+\.svg$/.test(base);
    return path.endsWith(RECORD) || (!isHidden && isOurs);
  };
  let size = 0;
  const filter = (entry: { name: string; originalSize: number }): boolean => {
    if (isWanted(entry.name) && (size += entry.originalSize) > MOST_BYTES)
      throw new RangeError(name);
    return isWanted(entry.name);
  };
  const entries = /\.zip$/i.test(name)
    ? orNothing(() => unzipSync(bytes, { filter }))
    : orNothing(() => (filter({ name, originalSize: bytes.length }) ? { [name]: bytes } : {}));
  if (!entries) throw new UsageError('lab.unreadable', { name });

  const texts: Texts = {};
  let record: DownloadRecord | undefined;
  for (const [path, content] of Object.entries(entries)) {
    const text = strFromU8(content).replace(/\r\n?/g, '\n');
    if (path.endsWith(RECORD)) record = orNothing(() => JSON.parse(text) as DownloadRecord);
    else texts[baseName(path)] = text;
  }
  if (record && record.formatVersion > 1) throw new UsageError('lab.newerDownload', { name });
  for (const [path, text] of Object.entries(record?.scratchpads ?? {})) {
    if (isScratchpad(path) && typeof text === 'string') texts[path] = text;
  }
  if (Object.keys(texts).length === 0) throw new UsageError('lab.nothingInside', { name });
  const isOther = record && record.homework !== homework.data.homework;
  return { texts, otherTitle: isOther ? String(record!.title) : undefined };
}
