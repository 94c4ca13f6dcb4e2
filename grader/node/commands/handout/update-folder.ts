import { createHash } from 'node:crypto';
import { chmodSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../../core/common/errors';
import { explainingFailure, writeWhole } from '../../host/files';
import { type Files, isScript, jsonFile } from './files';
import { VENDOR_FOLDER } from './repository';

/** The digest of each file as we wrote it. A file that no longer has it holds someone's work. */
const RECORD_FILE = `${VENDOR_FOLDER}/written.json`;

/** Writes a handout, or brings an earlier one up to date. Gives the files that it left alone. */
export function updateFolder(folder: string, files: Files): string[] {
  const record = readRecord(folder);
  const stateOf = (path: string): 'absent' | 'current' | 'outdated' | 'theirs' => {
    const found = digestOnDisk(join(folder, path));
    if (found === undefined) return 'absent';
    if (files.has(path) && found === digestOf(files.get(path)!)) return 'current';
    return found === record.get(path) ? 'outdated' : 'theirs';
  };
  if (record.size === 0 && stateOf('package.json') === 'theirs') {
    throw new UsageError('handout.otherProject', { folder });
  }
  const kept: string[] = [];
  for (const path of new Set([...files.keys(), ...record.keys()])) {
    const state = stateOf(path);
    const content = files.get(path);
    const target = join(folder, path);
    if (state === 'theirs') kept.push(path);
    else if (content) {
      if (state !== 'current') writeWhole(target, content);
      // npm would do it, and leave a change for git to show.
      if (isScript(content)) explainingFailure(target, () => chmodSync(target, 0o755));
      record.set(path, digestOf(content));
    } else {
      explainingFailure(target, () => rmSync(target, { force: true }));
      record.delete(path);
    }
  }
  const written = Object.fromEntries(record);
  writeWhole(join(folder, RECORD_FILE), jsonFile({ formatVersion: 1, written }));
  return kept;
}

/** Git on Windows may have changed the line ends, which is no one's work. */
function digestOf(content: Buffer): string {
  const text = content.toString('latin1').replaceAll('\r\n', '\n');
  return createHash('sha256').update(text, 'latin1').digest('hex');
}

function digestOnDisk(path: string): string | undefined {
  return explainingFailure(path, () => {
    const entry = lstatSync(path, { throwIfNoEntry: false });
    return entry && (entry.isFile() ? digestOf(readFileSync(path)) : 'not a file');
  });
}

function readRecord(folder: string): Map<string, string> {
  try {
    const { written } = JSON.parse(readFileSync(join(folder, RECORD_FILE), 'utf8')) as {
      written: Record<string, string>;
    };
    const isInside = (path: string): boolean => !path.split(/[/\\]/).includes('..');
    return new Map(Object.entries(written).filter(([path]) => isInside(path)));
  } catch {
    return new Map();
  }
}
