import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orNothing } from '../../core/common/errors';
import type { Exercise } from '../../core/common/exercise';
import type { KnownMistake } from '../../core/grading/diagnose';
import type { Behaviour } from '../../core/verdict/known-mistakes';
import { writeWhole } from '../host/files';

// Running an exercise's known mistakes takes several seconds, and gives every user the same numbers.
// So the built-in exercises ship with them, and `npm run precompute` writes them again.

/** A dot file, so that it is no part of the digest of the folder that it describes. */
const FILE = '.behaviours.json';

interface StoredBehaviours {
  formatVersion: 1;
  /** Of the exercise's code and cases. A copy that an instructor has changed runs its mistakes itself. */
  digest: string;
  behaviours: Record<string, Behaviour>;
}

/** The exercise's known mistakes, if its folder holds what they do. */
export function readBehaviours(
  exercise: Exercise,
  withHidden: boolean,
): KnownMistake[] | undefined {
  const text = orNothing(() => readFileSync(join(exercise.referenceFolder!, FILE), 'utf8'));
  const stored = orNothing(() => JSON.parse(text!) as StoredBehaviours);
  if (stored?.formatVersion !== 1 || stored.digest !== exercise.codeDigest) return undefined;
  const ids = exercise.cases.filter(({ hidden }) => withHidden || !hidden).map(({ id }) => id);
  return Object.entries(stored.behaviours).map(([name, all]) => {
    const behaviour = Object.fromEntries(Object.entries(all).filter(([id]) => ids.includes(id)));
    return { name, hint: exercise.hints[name], credit: exercise.credits?.[name], behaviour };
  });
}

export function writeBehaviours(exercise: Exercise, mistakes: KnownMistake[]): void {
  const behaviours = Object.fromEntries(mistakes.map(({ name, behaviour }) => [name, behaviour]));
  const stored: StoredBehaviours = { formatVersion: 1, digest: exercise.codeDigest, behaviours };
  writeWhole(join(exercise.referenceFolder!, FILE), `${JSON.stringify(stored)}\n`);
}
