import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { orNothing } from '../../../core/common/errors';
import type { Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { tabNotes } from '../sheets/choose-tab';
import { readSheet } from '../sheets/sheet';
import { type OverrideRow, overridesOf } from './overrides';

/** The rows of all the files, in order. `people` holds the ids and names of the class. */
export function readOverrides(
  files: readonly string[],
  { titles, say }: { titles?: string[]; say: Say },
  people: readonly string[] = [],
): { rows: OverrideRow[]; notes: Note[] } {
  const distinct = new Map(files.map((file) => [resolve(file), file]));
  const sheets = [...distinct.values()].map((file) => readSheet(file, ['exercise'], titles));
  return {
    rows: sheets.flatMap((sheet) => overridesOf(sheet, people)),
    notes: sheets.flatMap((sheet) => tabNotes(sheet, say)),
  };
}

/** Changes whenever one of the files does. */
export function digestOfOverrides(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files) hash.update(orNothing(() => readFileSync(file)) ?? '').update('\0');
  return hash.digest('hex');
}
