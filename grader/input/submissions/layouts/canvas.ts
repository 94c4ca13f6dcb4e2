import { groupBy } from '../../../common/group-by';
import { isArchive } from '../file-names';
import { isCode } from '../folder-shapes';
import { folderOf, isFolder, type Item } from '../tree';
import type { HandIn, Sorting } from './layout';

export interface CanvasName {
  /** Last and first name run together, or `anon`. */
  person: string;
  id: string;
  late: boolean;
  /** The attachment's id, which grows with time. */
  upload: number;
  fileName: string;
}

// A typed answer or a link has no attachment: `doejane_123_text.html`.
const ending = String.raw`_(?:(?<upload>\d+)_(?<fileName>.+)|(?<page>(?:text|link)\.html))$`;
const anonymous = new RegExp(
  String.raw`^(?<late>LATE_)?(?<person>anon)_(?!LATE_)(?<id>[A-Za-z\d]+)${ending}`,
  's',
);
const signed = new RegExp(
  String.raw`^(?<person>.*?)(?<late>_LATE|_late)?_(?<id>\d+)${ending}`,
  's',
);

export function parseCanvasName(name: string): CanvasName | undefined {
  const parts = (anonymous.exec(name) ?? signed.exec(name))?.groups;
  if (!parts) return undefined;
  const { person, id, late, upload, fileName, page } = parts;
  return {
    person,
    id,
    late: Boolean(late),
    upload: Number(upload ?? 0),
    fileName: fileName ?? page,
  };
}

export function sortCanvas(items: Item[]): Sorting | undefined {
  const named = items.flatMap((item) => {
    const name = parseCanvasName(item.name);
    return name ? [{ ...name, item }] : [];
  });
  const rest = items.filter((item) => !parseCanvasName(item.name));
  // Any dated file fits the pattern, so one of them must not outvote the students' folders.
  const votes = named.filter(({ item }) => !isFolder(item)).length;
  if (votes <= rest.filter((item) => isFolder(item) || isArchive(item.name)).length)
    return undefined;

  if (!named.some(({ item }) => isCode(item) || isArchive(item.name))) return undefined;

  named.sort((left, right) => left.upload - right.upload);
  const handIns = [...groupBy(named, ({ id }) => id)].map(([id, parts]): HandIn => {
    const { person } = parts[0];
    const files = parts.map(({ item, fileName, upload }) => ({ ...item, name: fileName, upload }));
    const name = person === 'anon' ? `anon ${id}` : person || id;
    return { id, name, late: parts.some(({ late }) => late), root: folderOf(name, files) };
  });
  return { layout: 'canvas', handIns, rest };
}
