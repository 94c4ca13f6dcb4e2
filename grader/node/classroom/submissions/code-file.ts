import { posix } from 'node:path';
import { rethrowOwnFault } from '../../../core/common/errors';
import { flag } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { decodeText, type TextEncoding, withLineFeeds } from '../../host/decode-text';
import { type CodeName, parseCodeName } from './file-names';
import { inMegabytes, limits, OverLimit } from './limits';
import type { File } from './tree';

export interface CodeFile extends CodeName {
  path: string;
  /** `.` at the top of the submission. */
  folder: string;
  source: File;
}

export interface Code {
  /** Empty if there is a problem. */
  text: string;
  encoding: TextEncoding;
  problem?: Note;
}

export function codeFileAt(path: string, source: File): CodeFile | undefined {
  const name = parseCodeName(posix.basename(path));
  return name && { ...name, path, folder: posix.dirname(path), source };
}

export type ReadCode = (file: CodeFile) => Promise<Code>;

/** Reads each file of one submission once, and throws `OverLimit` when they add up to too much. */
export function codeReader(say: Say): ReadCode {
  const known = new Map<string, Code>();
  let bytesLeft = limits.codeBytes;

  async function read({ path, source }: CodeFile): Promise<Code> {
    const bytes = await source.read(limits.codeFileBytes).catch((error) => {
      rethrowOwnFault(error);
      return null;
    });
    if (!bytes) {
      const key = bytes === null ? 'intake.unreadableFile' : 'intake.fileTooLarge';
      const problem = flag(say, key, { file: path, limit: inMegabytes(limits.codeFileBytes) });
      return { text: '', encoding: 'utf-8', problem };
    }
    bytesLeft -= bytes.length;
    if (bytesLeft < 0) throw new OverLimit('intake.tooMuchCode', inMegabytes(limits.codeBytes));
    const { text, encoding } = decodeText(bytes);
    return { text: withLineFeeds(text), encoding };
  }

  return async (file) => {
    const code = known.get(file.path) ?? (await read(file));
    known.set(file.path, code);
    return code;
  };
}
