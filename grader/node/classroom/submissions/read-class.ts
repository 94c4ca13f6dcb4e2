import { UsageError } from '../../../core/common/errors';
import { takeFreeId } from '../../../core/common/names';
import { flag } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import { byCodeUnits } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import { openNamedArchive } from './archive';
import { openPath } from './disk';
import { parseCodeName, withoutArchiveExtension } from './file-names';
import { findClass } from './find-class';
import { looksLikeOwnWork } from './folder-shapes';
import { readWork } from './read-work';
import type { HandIn, Layout, SortingContext, Submission } from './submission';
import { isFolder } from './tree';

export interface Class {
  layout: Layout;
  /** Sorted by id, and no id twice. */
  submissions: Submission[];
  /** About the class as a whole, such as files that belong to no student. */
  notes: Note[];
  /** Names of the files and folders that may be work, but are nobody's. */
  strays: string[];
  /** The download itself says which work is late. */
  tellsLateness: boolean;
  /** Call it once all the work has been read. */
  close(): void;
}

/** Finds the students in a folder or a zip. `exclude` holds absolute paths to skip. */
export async function readClass(
  path: string,
  { exclude, ...context }: SortingContext & { exclude: string[] },
): Promise<Class> {
  const { say } = context;
  const item = openPath(path, exclude);
  if (!isFolder(item) && parseCodeName(item.name)) throw new UsageError('intake.ownWork', { path });
  const zipName = isFolder(item) ? undefined : withoutArchiveExtension(item.name);
  const { root, close } = isFolder(item)
    ? { root: item, close: (): void => undefined }
    : await openNamedArchive(path, item.name);
  try {
    const { handIns, ...found } = await findClass(root, zipName, context);
    const { layout, notes } = found;
    if (layout === 'folders' && looksLikeOwnWork(root))
      throw new UsageError('intake.ownWork', { path });
    if (handIns.length === 0) throw new UsageError('intake.emptyClass', { path });
    const submissions = withDistinctIds(handIns, notes, say)
      .map((handIn) => submissionOf(handIn, say))
      .sort((left, right) => byCodeUnits(left.id, right.id));
    return { ...found, submissions, close };
  } catch (error) {
    close();
    throw error;
  }
}

function submissionOf({ root, notes = [], ...student }: HandIn, say: Say): Submission {
  return {
    ...student,
    async read(ids, assignedIds, chosen, questionIds) {
      const work = await readWork(root, ids, say, assignedIds, chosen, questionIds);
      return { ...work, notes: [...notes, ...work.notes] };
    },
  };
}

function withDistinctIds(handIns: HandIn[], notes: Note[], say: Say): HandIn[] {
  const taken = new Set(handIns.map(({ id }) => id));
  const seen = new Set<string>();
  return handIns.map((handIn) => {
    let id = handIn.id;
    if (seen.has(id)) {
      id = takeFreeId(id, taken);
      notes.push(flag(say, 'intake.repeatedId', { id: handIn.id, name: handIn.name, newId: id }));
    }
    seen.add(id);
    return { ...handIn, id };
  });
}
