import { UsageError } from '../../common/errors';
import { takeFreeId } from '../../common/names';
import type { Note } from '../../common/results';
import { byCodeUnits } from '../../common/text';
import type { Say } from '../../common/wording';
import { openPath } from './disk';
import { parseCodeName, withoutArchiveExtension } from './file-names';
import { findClass } from './find-class';
import { looksLikeOwnWork } from './folder-shapes';
import type { HandIn, Layout } from './layouts/layout';
import { flag } from './notes';
import { readWork } from './read-work';
import type { Submission } from './submission';
import { isFolder } from './tree';
import { openNamedZip } from './zip';

export interface Class {
  layout: Layout;
  /** Sorted by id, and no id twice. */
  submissions: Submission[];
  /** About the class as a whole, such as files that belong to no student. */
  notes: Note[];
  /** Call it once all the work has been read. */
  close(): void;
}

/** Finds the students in a folder or a zip. `exclude` holds absolute paths to skip. */
export async function readClass(
  path: string,
  { say, exclude }: { say: Say; exclude: string[] },
): Promise<Class> {
  const item = openPath(path, exclude);
  if (!isFolder(item) && parseCodeName(item.name)) throw new UsageError('intake.ownWork', { path });
  const zipName = isFolder(item) ? undefined : withoutArchiveExtension(item.name);
  const { root, close } = isFolder(item)
    ? { root: item, close: (): void => undefined }
    : await openNamedZip(path, item.name);
  try {
    const { layout, handIns, notes } = await findClass(root, zipName, say);
    if (layout === 'folders' && looksLikeOwnWork(root))
      throw new UsageError('intake.ownWork', { path });
    if (handIns.length === 0) throw new UsageError('intake.emptyClass', { path });
    const submissions = withDistinctIds(handIns, notes, say)
      .map(({ root: folder, ...student }): Submission => {
        return { ...student, read: (ids) => readWork(folder, ids, say) };
      })
      .sort((left, right) => byCodeUnits(left.id, right.id));
    return { layout, submissions, notes, close };
  } catch (error) {
    close();
    throw error;
  }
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
