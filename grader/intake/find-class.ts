import type { Say } from '../wording/wording';
import { isZip, withoutArchiveExtension } from './file-names';
import { isCode, looksLikeClass, visibleItems } from './folder-shapes';
import { sortCanvas } from './layouts/canvas';
import { handInOf, isHandIn, strayNotes } from './layouts/folders';
import { sortGradescope } from './layouts/gradescope';
import type { Sorting } from './layouts/layout';
import { sortMoodle } from './layouts/moodle';
import { limits } from './limits';
import { flag, listing, note } from './notes';
import { type Folder, type Item, isFolder } from './tree';
import { openZip } from './zip';

// A download unpacked into a folder of its own, then zipped again, is three deep.
const mostWrappers = 3;

/** Recognises the layout, looking through the folders that zipping and unzipping add around it. */
export async function findClass(
  top: Folder,
  zipName: string | undefined,
  say: Say,
): Promise<Sorting> {
  let sorting = sortFolders(visibleItems(top), say);
  let folder: Folder | undefined = top;
  const wrappers: string[] = [];
  const outside: Item[] = [];
  while (folder && wrappers.length <= mostWrappers) {
    const items = visibleItems(folder);
    const download = sortMoodle(items) ?? (await sortGradescope(items)) ?? sortCanvas(items);
    if (download) return withExtras(download, outside, say);
    if (wrappers.length > 0 && looksLikeClass(folder, zipName)) {
      sorting = sortFolders(items, say, outside);
      sorting.notes.unshift(note(say, 'intake.wrapperFolder', { folder: wrappers.join('/') }));
    }
    const [only, ...others] = withoutUnpackedZips(items.filter(isHandIn));
    if (!only || others.length > 0 || (wrappers.length > 0 && items.some(isCode))) break;
    wrappers.push(only.name);
    outside.push(...items.filter((item) => item !== only));
    if (isZip(only.name)) zipName ??= withoutArchiveExtension(only.name);
    folder = await enter(only);
  }
  return sorting;
}

function sortFolders(items: Item[], say: Say, outside: Item[] = []): Sorting {
  // Folders first, so that `alice` keeps her id beside `alice.zip`.
  const students = items
    .filter(isHandIn)
    .sort((left, right) => Number(isFolder(right)) - Number(isFolder(left)));
  const rest = [...outside, ...items.filter((item) => !students.includes(item))];
  return { layout: 'folders', handIns: students.map(handInOf), rest, notes: strayNotes(rest, say) };
}

/** A folder put among the downloaded ones is work that came another way, such as by e-mail. */
function withExtras(download: Sorting, outside: Item[], say: Say): Sorting {
  const added = download.rest.filter((item) => isFolder(item) && isHandIn(item));
  const rest = [...outside, ...download.rest.filter((item) => !added.includes(item))];
  const notes = strayNotes(rest, say);
  if (added.length > 0)
    notes.push(flag(say, 'intake.addedFolders', listing(added.map(({ name }) => name))));
  return { ...download, handIns: [...download.handIns, ...added.map(handInOf)], rest, notes };
}

function withoutUnpackedZips(items: Item[]): Item[] {
  const folders = new Set(items.filter(isFolder).map(({ name }) => name));
  return items.filter((item) => isFolder(item) || !folders.has(withoutArchiveExtension(item.name)));
}

async function enter(item: Item): Promise<Folder | undefined> {
  if (isFolder(item)) return item;
  if (item.kind !== 'file' || !isZip(item.name)) return undefined;
  try {
    const bytes = await item.read(limits.zipBytes);
    const zip = bytes && (await openZip(bytes));
    return zip && zip.entryCount <= limits.zipEntries ? await zip.contents(item.name) : undefined;
  } catch {
    // It is then one student's zip, and reading their work reports the damage.
    return undefined;
  }
}
