import { rethrowOwnFault } from '../../../core/common/errors';
import { flag, listing, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { sortBlackboard } from '../lms/blackboard/download';
import { sortBrightspace } from '../lms/brightspace/download';
import { sortCanvas } from '../lms/canvas/download';
import { sortGradescope } from '../lms/gradescope/download';
import { sortMoodle } from '../lms/moodle/download';
import { isReadableArchive, openArchive } from './archive';
import { withoutArchiveExtension } from './file-names';
import { isCode, looksLikeClass, visibleItems } from './folder-shapes';
import { handInOf, hiddenWorkNames, isHandIn, mayBeWork, strayNotes } from './folders';
import { ArchiveBudget } from './limits';
import type { HandIn, Layout, Sorting, SortingContext } from './submission';
import { type Folder, isFolder, type Item } from './tree';

// A download unpacked into a folder of its own, then zipped again, is three deep.
const mostWrappers = 3;

export interface FoundClass {
  layout: Layout;
  handIns: HandIn[];
  notes: Note[];
  /** Names of the files and folders that may be work, but are nobody's. */
  strays: string[];
  tellsLateness: boolean;
}

/** Recognises the layout, looking through the folders that zipping and unzipping add around it. */
export async function findClass(
  top: Folder,
  zipName: string | undefined,
  context: SortingContext,
): Promise<FoundClass> {
  const { say } = context;
  let found = inFolders([top], say);
  const trail = [top];
  while (trail.length <= mostWrappers + 1) {
    const folder = trail[trail.length - 1];
    const items = visibleItems(folder);
    const download = await sortDownload(items, context);
    if (download) return inDownload(download, trail, say);
    if (folder !== top && looksLikeClass(folder, zipName)) found = inFolders(trail, say);
    const [only, ...others] = withoutUnpackedZips(items.filter(isHandIn));
    if (!only || others.length > 0 || (folder !== top && items.some(isCode))) break;
    const inner = await enter(only);
    if (!inner) break;
    if (!isFolder(only)) zipName = withoutArchiveExtension(only.name);
    trail.push(inner);
  }
  return found;
}

/** The layout that fits most items. Canvas loses a tie: its names are the least distinctive. */
async function sortDownload(items: Item[], context: SortingContext): Promise<Sorting | undefined> {
  const sortings = [
    sortMoodle(items),
    await sortGradescope(items),
    sortBrightspace(items, context),
    await sortBlackboard(items, context),
    sortCanvas(items, context),
  ].filter((sorting) => sorting !== undefined);
  return sortings.sort((left, right) => left.rest.length - right.rest.length)[0];
}

/** The students are in the last folder of the trail. */
function inFolders(trail: Folder[], say: Say): FoundClass {
  const folder = trail[trail.length - 1];
  const items = visibleItems(folder);
  // Folders first, so that `ada` keeps her id beside `ada.zip`.
  const students = items
    .filter(isHandIn)
    .sort((left, right) => Number(isFolder(right)) - Number(isFolder(left)));
  const rest = items.filter((item) => !students.includes(item));
  const wrappers = trail.slice(1).map(({ name }) => name);
  const loose = [...besideTrail(trail), ...rest];
  const hidden = hiddenWorkNames(folder);
  const notes = [
    ...(wrappers.length > 0
      ? [note(say, 'intake.wrapperFolder', { folder: wrappers.join('/') })]
      : []),
    ...strayNotes(loose, say),
    ...(hidden.length > 0 ? [flag(say, 'intake.hiddenFolders', listing(hidden))] : []),
  ];
  const strays = [...namesOfWork(loose), ...hidden];
  return {
    layout: 'folders',
    handIns: students.map(handInOf),
    notes,
    strays,
    tellsLateness: false,
  };
}

/** A folder put among the downloaded ones is work that came another way, such as by e-mail. */
function inDownload(download: Sorting, trail: Folder[], say: Say): FoundClass {
  const { layout, rest, tellsLateness = false } = download;
  const others = withoutUnpackedZips(rest.filter(isHandIn));
  // A lone zip beside a whole download is more likely that download than a student's work.
  const takesZips =
    others.length >= download.handIns.length || others.filter((item) => !isFolder(item)).length > 1;
  const added = others.filter((item) => isFolder(item) || takesZips);
  const loose = [...besideTrail(trail), ...rest.filter((item) => !added.includes(item))];
  const notes = strayNotes(loose, say);
  if (added.length > 0) {
    notes.push(flag(say, 'intake.addedFolders', listing(added.map(({ name }) => name))));
  }
  const downloaded = download.handIns.map((handIn) => ({ ...handIn, origin: layout }));
  const handIns = [...downloaded, ...added.map(handInOf)];
  return { layout, handIns, notes, strays: namesOfWork(loose), tellsLateness };
}

const namesOfWork = (items: Item[]): string[] => items.filter(mayBeWork).map(({ name }) => name);

function besideTrail(trail: Folder[]): Item[] {
  return trail
    .slice(0, -1)
    .flatMap((folder) => visibleItems(folder).filter((item) => !isHandIn(item)));
}

function withoutUnpackedZips(items: Item[]): Item[] {
  const folders = new Set(items.filter(isFolder).map(({ name }) => name));
  return items.filter((item) => isFolder(item) || !folders.has(withoutArchiveExtension(item.name)));
}

async function enter(item: Item): Promise<Folder | undefined> {
  if (isFolder(item)) return item;
  if (item.kind !== 'file' || !isReadableArchive(item.name)) return undefined;
  try {
    return await openArchive(item, new ArchiveBudget());
  } catch (error) {
    rethrowOwnFault(error);
    // It is then one student's zip, and reading their work reports the damage.
    return undefined;
  }
}
