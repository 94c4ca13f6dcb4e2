import { orNothing } from '../../core/common/errors';
import type { Markable } from '../../core/overrides/adjust-marks';
import { asCellText, type Edit } from '../../core/overrides/edits';
import {
  type Decision,
  decisionOf,
  EVERYONE,
  LATE,
  type Place,
  rowDigest,
  setsMark,
  TOTAL,
} from '../../core/overrides/rows';
import { withStartingMark } from '../../core/overrides/typed-decision';
import { UndoHistory } from '../../core/overrides/undo-history';
import { data, reviewed } from './page';
import { allTabs, keyFor, pending, thisTab } from './storage';

// The marks as they stand in this page, and the changes that a marker makes to them.

export const history = new UndoHistory(pending, thisTab, keyFor('undo'));

const MARKER_KEY = 'montegrade-marker';

/** Each tab may have its own marker, and starts with the last one that was named. */
export const markerName = (): string =>
  thisTab.get(MARKER_KEY) ?? allTabs.get(MARKER_KEY) ?? data.live?.marker ?? '';

export function setMarkerName(name: string): void {
  for (const shelf of [thisTab, allTabs]) shelf.set(MARKER_KEY, asCellText(name));
}

export const marksOf = (student: string): Markable =>
  reviewed.marksOf(student, (place) => pending.rowsAt(place));

type Mark = Pick<Markable, 'score' | 'excused'>;

export function markIn(marks: Markable, item: string): Mark {
  const part = marks.exercises.find(({ id }) => id === item) ?? marks;
  return marks.withheld ? { score: null } : part;
}

/** The mark that would be in force without the rows at this place. */
export function markWithout({ student, item }: Place): Mark {
  const rowsAt = (place: Place): Decision[] =>
    place.student === student && place.item === item ? [] : pending.rowsAt(place);
  return markIn(reviewed.marksOf(student, rowsAt), item);
}

export const isQuestion = ({ item }: Place): boolean => reviewed.item(item)?.question !== undefined;

/** A written answer is reviewed once it has a mark, and anything else once it has a row. */
export function isReviewed(place: Place): boolean {
  const hasRows = (item: string): boolean => pending.rowsAt({ ...place, item }).length > 0;
  if (!reviewed.answerAt(place)?.written)
    return hasRows(place.item) || (place.item === TOTAL && hasRows(LATE));
  return [place, { ...place, student: EVERYONE }].some((one) => pending.rowsAt(one).some(setsMark));
}

/** The edit that turns `seen` into `rows`. Rows that are new are signed by this tab's marker. */
export function editOf(
  { student, item }: Place,
  rows: Decision[],
  seen: Decision[] = pending.rowsAt({ student, item }),
): Edit {
  const place = { student, item };
  const isUnmarked = isQuestion(place) && markWithout(place).score === null;
  const signed = (isUnmarked ? withStartingMark(rows, reviewed.maximumOf(item)) : rows).map(
    (row) =>
      seen.find((one) => rowDigest(one) === rowDigest(row)) ?? { ...row, marker: markerName() },
  );
  return { ...place, rows: signed, replaces: seen.map(rowDigest) };
}

export interface ReusableComment {
  row: Decision;
  /** Those who have it. */
  places: Place[];
}

/** An item's reusable comments. The browser remembers their order, so that each keeps its key. */
export function reusableComments(item: string): ReusableComment[] {
  const known = rememberedComments(item);
  const comments = new Map(known.map((row) => [rowDigest(row), { row, places: [] as Place[] }]));
  for (const place of pending.places().filter((one) => one.item === item)) {
    for (const row of pending.rowsAt(place).filter(({ reusable }) => reusable)) {
      if (!comments.has(rowDigest(row))) comments.set(rowDigest(row), { row, places: [] });
      comments.get(rowDigest(row))!.places.push(place);
    }
  }
  const all = [...comments.values()];
  // A comment that nobody has any longer gives its key to one that has just appeared, as when it was changed.
  const fresh = all.splice(known.length);
  const kept = all.map((one) => (one.places.length === 0 && fresh.shift()) || one);
  const ordered = [...kept, ...fresh];
  if (comments.size > known.length) {
    thisTab.set(
      keyFor(`comments ${item}`),
      JSON.stringify(ordered.map(({ row }) => decisionOf(row))),
    );
  }
  return ordered;
}

function rememberedComments(item: string): Decision[] {
  return orNothing((): Decision[] => JSON.parse(thisTab.get(keyFor(`comments ${item}`))!)) ?? [];
}
