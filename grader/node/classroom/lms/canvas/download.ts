import { groupBy } from '../../../../core/common/group-by';
import { isArchive, withoutArchiveExtension } from '../../submissions/file-names';
import { isCode } from '../../submissions/folder-shapes';
import { withoutCopyMarks } from '../../submissions/match-exercise';
import type { HandIn, Sorting, SortingContext } from '../../submissions/submission';
import { folderOf, isFolder, type Item } from '../../submissions/tree';

/** One way to read the name of a file in a Canvas download. */
export interface CanvasName {
  /** Last and first name run together, a group's name, or `anon`. */
  person: string;
  id: string;
  late: boolean;
  /** The attachment's id, which grows with time. It is 0 for a typed answer or a link. */
  upload: number;
  fileName: string;
  inQuiz?: true;
}

interface CanvasFile extends CanvasName {
  item: Item;
}

// A typed answer or a link has no attachment: `doejane_123_text.html`.
const ending = String.raw`_(?:(?<upload>\d+)_(?<fileName>.+)|(?<page>(?:text|link)\.html))$`;
const anonymous = new RegExp(
  String.raw`^(?<late>LATE_)?(?<person>anon)_(?!LATE_)(?<id>[A-Za-z\d]+)${ending}`,
  's',
);
const afterPerson = new RegExp(String.raw`^_(?<id>\d+)${ending}`, 's');
const quiz = /^(?<person>.*?)(?<digits>\d+)_question_\d+_(?<upload>\d+)_(?<fileName>.+)$/s;

// Any site that has been in use for a term has numbered more attachments than this.
const smallestLikelyUpload = 1000;

/** Every reading of a name. There can be several, as a group's name and a file's may hold `_1_`. */
export function readCanvasName(name: string, knownIds?: ReadonlySet<string>): CanvasName[] {
  const unnamed = anonymous.exec(name)?.groups;
  if (unnamed) return [readingOf(unnamed)];
  const inQuiz = quiz.exec(name)?.groups;
  if (inQuiz && !/_\d+_/.test(inQuiz.person)) {
    // The id follows the name with nothing between them, and a name may end in a digit.
    const { person, digits } = inQuiz;
    const start = Math.max(
      0,
      [...digits].findIndex((_, at) => knownIds?.has(digits.slice(at))),
    );
    const parts = { ...inQuiz, person: person + digits.slice(0, start), id: digits.slice(start) };
    return [{ ...readingOf(parts), inQuiz: true }];
  }
  return [...name.matchAll(/_(?=\d)/g)].flatMap(({ index }) => {
    const parts = afterPerson.exec(name.slice(index))?.groups;
    if (!parts || isDate(parts)) return [];
    const before = name.slice(0, index);
    const person = before.replace(/_(?:LATE|late)$/, '');
    return [readingOf({ ...parts, person, late: before.slice(person.length) })];
  });
}

const isDate = ({ id, upload = '' }: Record<string, string>): boolean =>
  /^(?:19|20)\d\d$/.test(id) && /^\d\d?$/.test(upload);

function readingOf(parts: Record<string, string>): CanvasName {
  const { person, id, late, upload, fileName, page } = parts;
  return {
    person,
    id,
    late: Boolean(late),
    upload: Number(upload ?? 0),
    fileName: fileName ?? page,
  };
}

const ownerOf = ({ id, person }: CanvasName): string => `${id}/${person}`;

export function sortCanvas(items: Item[], { canvasIds }: SortingContext): Sorting | undefined {
  const files = readTogether(items, canvasIds).sort((left, right) => left.upload - right.upload);
  const named = new Set(files.map(({ item }) => item));
  const rest = items.filter((item) => !named.has(item));
  if (!isCanvasDownload(files, rest, canvasIds)) return undefined;

  const handIns = [...groupBy(files, ownerOf).values()].map((own): HandIn => {
    const { id, person } = own[0];
    const name = person === 'anon' ? `anon ${id}` : person || id;
    const renamed = own.map(({ item, fileName, upload }) => ({ ...item, name: fileName, upload }));
    return {
      id,
      name,
      late: own.some(({ late }) => late),
      hasTypedAnswer: own.some(({ upload }) => upload === 0),
      root: folderOf(name, renamed),
    };
  });
  return { layout: 'canvas', handIns, rest, tellsLateness: !files.some(({ inQuiz }) => inQuiz) };
}

/** Chooses the reading of each name that agrees best with the gradebook and the other names. */
function readTogether(items: Item[], knownIds?: ReadonlySet<string>): CanvasFile[] {
  const choices = items.map((item) =>
    readCanvasName(item.name, knownIds).map((reading) => ({ ...reading, item })),
  );
  const certain = choices.filter((readings) => readings.length === 1).flat();
  const certainOwners = new Set(certain.map(ownerOf));
  const certainIds = new Set(certain.map(({ id }) => id));
  const byUpload = groupBy(
    choices.flat().filter(({ item, upload }) => upload > 0 && !isFolder(item)),
    ({ upload }) => upload,
  );
  const uploads = certain.map(({ upload }) => upload).filter(Boolean);
  const usualUpload = uploads.sort((left, right) => left - right)[uploads.length >> 1];

  /** Smaller is better, and an earlier entry outweighs all later ones. */
  const objections = (reading: CanvasFile): number[] => [
    Number(!certainOwners.has(ownerOf(reading))),
    Number(!knownIds?.has(reading.id)),
    Number(!reading.late),
    Number(certainIds.has(reading.id)),
    Number((byUpload.get(reading.upload)?.length ?? 0) > 1),
    Number(reading.upload > 0),
    // One assignment's attachments have ids close together, and larger than a group's number.
    usualUpload ? Math.abs(Math.log((reading.upload || 1) / usualUpload)) : -reading.upload,
  ];
  return choices.flatMap((readings) =>
    readings
      .map((reading) => ({ reading, rank: objections(reading) }))
      .sort((left, right) => left.rank.map((one, at) => one - right.rank[at]).find(Boolean) ?? 0)
      .slice(0, 1)
      .map(({ reading }) => reading),
  );
}

/** Any name with two numbers in it fits the pattern, so the names must also make sense together. */
function isCanvasDownload(
  named: CanvasFile[],
  rest: Item[],
  knownIds?: ReadonlySet<string>,
): boolean {
  const files = named.filter(({ item }) => !isFolder(item));
  const work = files.filter(
    ({ item, upload }) => upload === 0 || isCode(item) || isArchive(item.name),
  );
  if (work.length === 0) return false;
  if (work.some(({ id }) => knownIds?.has(id))) return true;
  if (
    areSeveralPeoples(
      files.filter(({ item }) => isArchive(item.name)),
      files,
    )
  )
    return false;
  const others = rest.filter((item) => isFolder(item) || isArchive(item.name));
  return files.length > others.length || work.some(({ upload }) => upload >= smallestLikelyUpload);
}

/** `tp_1_2_ada.zip` and `tp_1_2_bo.zip` are two students' archives, and not one student's. */
function areSeveralPeoples(archives: CanvasFile[], files: CanvasFile[]): boolean {
  const attachments = new Set(archives.map(({ id, upload }) => `${id}/${upload}`));
  const names = new Set(
    archives.map(({ fileName }) => withoutCopyMarks(withoutArchiveExtension(fileName)).at(-1)),
  );
  const hasOneOwner = new Set(files.map(ownerOf)).size === 1;
  return attachments.size < archives.length || (hasOneOwner && names.size > 1);
}
