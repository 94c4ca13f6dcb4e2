import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { orNothing } from '../../core/common/errors';
import type { Exercise } from '../../core/common/exercise';
import type { Key } from '../../core/kinds/key';
import { packageRoot, writeWhole } from '../host/files';

// A key depends on no seed of a run, so it is the same for every user. The built-in exercises ship
// with theirs, and `npm run precompute` writes them again.

// A larger key holds thousands of the reference's draws. Shipping those too would make the package
// three times as large, and all but three of them are built in under half a second.
const MOST_CHARACTERS = 200_000;

interface StoredKey {
  formatVersion: 1;
  /** Of the exercise's code and cases. A copy that an instructor has changed builds its own key. */
  digest: string;
  cases: Key['cases'];
}

/** In this package, so that it was made by this grader. A dot file is no part of a folder's digest. */
const fileOf = ({ id }: Exercise): string => join(packageRoot, 'reference', id, '.key.json');

export function isSmallEnoughToStore({ cases }: Key): boolean {
  return JSON.stringify(cases).length <= MOST_CHARACTERS;
}

/** The cases of the exercise's key, if the package holds them. */
export function readStoredCases(exercise: Exercise, withHidden: boolean): Key['cases'] | undefined {
  const stored = orNothing(() => JSON.parse(readFileSync(fileOf(exercise), 'utf8')) as StoredKey);
  if (stored?.formatVersion !== 1 || stored.digest !== exercise.codeDigest) return undefined;
  const wanted = exercise.cases.filter(({ hidden }) => withHidden || !hidden);
  return Object.fromEntries(wanted.map(({ id }) => [id, stored.cases[id]]));
}

export function storeKey(exercise: Exercise, key: Key): void {
  const stored: StoredKey = { formatVersion: 1, digest: exercise.codeDigest, cases: key.cases };
  if (isSmallEnoughToStore(key)) writeWhole(fileOf(exercise), `${JSON.stringify(stored)}\n`);
  else rmSync(fileOf(exercise), { force: true });
}
