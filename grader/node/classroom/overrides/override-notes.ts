import { groupBy } from '../../../core/common/group-by';
import { nameWithId } from '../../../core/common/names';
import { flag, listing, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import { foldText } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import {
  byPlace,
  changesMark,
  keyOf,
  LATE,
  placeOf,
  saysNothing,
} from '../../../core/overrides/rows';
import { inSameTable, isCopy } from './check-overrides';
import type { OverrideRow } from './overrides';

/** What became of the rows of the overrides files in one run. */
export interface OverridesInUse {
  /** This homework's rows, each with the exact id of its exercise. */
  rows: OverrideRow[];
  /** The rows that name another homework. */
  others: OverrideRow[];
  /** As `checkOverrides` gives them. */
  applied: Map<string, OverrideRow[]>;
  students: readonly { id: string; name: string }[];
  gradedIds: readonly string[];
}

/** Tells the instructor of each row that does less, or more, than they may think. */
export function overrideNotes(use: OverridesInUse, say: Say): Note[] {
  const { rows, others, applied, students } = use;
  const used = new Set([...applied.values()].flat().map(lineOf));
  const isUsed = (row: OverrideRow): boolean => used.has(lineOf(row));
  const unused = rows.filter((row) => !isUsed(row) && !row.outdated && !saysNothing(row));
  const current = byPlace(rows);
  const outdated = rows.filter(
    (row) => row.outdated && !saysNothing(row) && !current.has(keyOf(placeOf(row))),
  );
  const copies = unused.filter((row) => rows.some((other) => isCopy(other, row) && isUsed(other)));
  const nameOf = sheetNamer([...rows, ...others]);
  const perSheet = (how: typeof note, key: string, some: OverrideRow[], label = numberOf): Note[] =>
    [...groupBy(some, ({ file }) => file)].map(([file, own]) =>
      how(say, `gradebook.${key}`, { sheet: nameOf(file), ...listing(own.map(label)) }),
    );
  const perStudent = (key: string, test: (own: OverrideRow[]) => boolean): Note[] => {
    const names = students.filter(({ id }) => test(applied.get(id) ?? [])).map(nameWithId);
    return names.length > 0 ? [flag(say, `gradebook.${key}`, listing(names))] : [];
  };
  // If no row is this homework's, its title may only have been amended.
  const tellOfOthers = rows.length > 0 ? note : flag;
  return [
    ...perSheet(tellOfOthers, 'otherHomework', others, (row) => `${row.row} (${row.assignment})`),
    ...perSheet(
      note,
      'overridesLeftAside',
      unused.filter((row) => !copies.includes(row)),
    ),
    ...perSheet(
      note,
      'countedOnce',
      copies.filter(({ adjust }) => adjust),
    ),
    ...perSheet(flag, 'decidedOnOtherWork', outdated, describeRow),
    ...perSheet(flag, 'totalsInDoubt', totalsInDoubt(use, say).filter(isUsed), describeRow),
    ...perStudent('totalHides', hidesOverride),
    ...perStudent('adjustmentsAdded', addsAcrossTables),
  ];
}

const lineOf = ({ file, row }: OverrideRow): string => `${row} ${file}`;

const numberOf = ({ row }: OverrideRow): string => String(row);

function describeRow({ student, exercise, points, excused, adjust }: OverrideRow): string {
  const signed = adjust !== undefined && adjust > 0 ? `+${adjust}` : adjust;
  const parts = [student, exercise, excused ? 'EX' : points, signed];
  return parts.filter((part) => part !== undefined).join(' ');
}

/** Names a file by as little of its path as tells it from the others: results hold no whole path. */
function sheetNamer(rows: OverrideRow[]): (file: string) => string {
  const files = [...new Set(rows.map(({ file }) => file))];
  const endOf = (file: string, depth: number): string =>
    file.split(/[\\/]/).slice(-depth).join('/');
  return (file) => {
    const isShared = files.some((other) => other !== file && endOf(other, 1) === endOf(file, 1));
    return endOf(file, isShared ? 2 : 1);
  };
}

/** The totals and waivers that name no homework, in a file that also marks other exercises. */
function totalsInDoubt({ rows, gradedIds }: OverridesInUse, say: Say): OverrideRow[] {
  // Every homework with no title has this one.
  const untitled = foldText(say('results.defaultTitle'));
  const unnamed = rows.filter(
    ({ assignment = untitled, work }) => !work && foldText(assignment) === untitled,
  );
  const isWhole = ({ exercise = LATE }: OverrideRow): boolean =>
    exercise === LATE && !gradedIds.includes(LATE);
  const mixed = new Set(
    unnamed
      .filter((row) => !isWhole(row) && !gradedIds.includes(row.exercise!))
      .map(({ file }) => file),
  );
  return unnamed.filter((row) => mixed.has(row.file) && isWhole(row) && changesMark(row));
}

function hidesOverride(own: OverrideRow[]): boolean {
  const isFixed = own.some(({ exercise, points }) => !exercise && points !== undefined);
  return isFixed && own.some((row) => row.exercise && (changesMark(row) || row.chosenFile));
}

/** Whether an adjustment from one file comes on top of another file's decision on that mark. */
function addsAcrossTables(own: OverrideRow[]): boolean {
  const addsTo = (row: OverrideRow, other: OverrideRow): boolean =>
    other.studentId === row.studentId &&
    other.exercise === row.exercise &&
    changesMark(other) &&
    !inSameTable(row, other);
  return own.some((row) => row.adjust && own.some((other) => addsTo(row, other)));
}
