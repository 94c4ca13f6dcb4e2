import { UsageError } from '../../common/errors';
import { groupBy } from '../../common/group-by';
import { foldText } from '../../common/text';
import { isCanvasGradebook } from './canvas-gradebook';
import { cellAt, findColumn, findColumns } from './columns';
import type { Row } from './csv';
import { isMoodleWorksheet, participantId, requireMaximum, saysLate } from './moodle-worksheet';
import { readSheet, requireAligned, type Sheet } from './sheet';

export interface Roster {
  kind: 'plain' | 'moodle' | 'canvas';
  sheet: Sheet;
  entries: RosterEntry[];
}

/** One person. A text that the sheet does not give is empty. */
export interface RosterEntry {
  /** The numbers of their rows: more than one if the sheet repeats them. */
  rows: number[];
  id: string;
  /** Logins, student numbers and the like. */
  otherIds: string[];
  name: string;
  email: string;
  group: string;
  late: boolean;
}

/** Reads a list of students, a Moodle grading worksheet or a Canvas gradebook. */
export function readRoster(path: string): Roster {
  return rosterOf(readSheet(path));
}

export function rosterOf(sheet: Sheet): Roster {
  const { path: file, header } = sheet;
  if (findColumn(header, 'id', 'otherId', 'student', 'name', 'lastName', 'email') === undefined) {
    throw new UsageError('gradebook.rosterHeader', { file });
  }
  sheet.rows.forEach((row) => requireAligned(sheet, row));
  const kind = isMoodleWorksheet(sheet) ? 'moodle' : isCanvasGradebook(sheet) ? 'canvas' : 'plain';
  const entries = sheet.rows
    .map(entryReader(header, kind))
    .filter((entry) => isPerson(entry, kind));
  if (entries.length === 0) throw new UsageError('gradebook.emptyRoster', { file });
  if (kind === 'moodle') requireMaximum(sheet);
  return { kind, sheet, entries: mergeRepeats(entries, file) };
}

/** Canvas puts rows of its own among the students, and people add a total below them. */
function isPerson({ id, otherIds, name, email }: RosterEntry, kind: Roster['kind']): boolean {
  if (kind !== 'plain') return /\d/.test(id);
  return !/^(?:total(?: \d+)*)?$/.test(foldText([id, ...otherIds, name, email].join(' ')));
}

function entryReader(header: string[], kind: Roster['kind']): (row: Row) => RosterEntry {
  const idColumns = findColumns(header, 'id', 'otherId');
  const [email, group, status, first] = (['email', 'group', 'status', 'firstName'] as const).map(
    (name) => findColumn(header, name),
  );
  const full = findColumn(header, 'name', 'student');
  // Beside `Prénom`, `Nom` is the last name.
  const last = findColumn(header, 'lastName') ?? (first === undefined ? undefined : full);
  return ({ number, cells }) => {
    const [id = '', ...otherIds] = idColumns.map((column) => cellAt(cells, column));
    const [firstName, lastName, fullName] = [first, last, full].map((column) =>
      cellAt(cells, column),
    );
    const isWhole = fullName !== '' && (last !== full || fullName.startsWith(`${firstName} `));
    const name = isWhole ? fullName : `${firstName} ${lastName}`.trim();
    return {
      rows: [number],
      id: participantId(id, kind === 'moodle') ?? id.replace(/(?<=^\d+)[.,]0+$/, ''),
      otherIds: otherIds.filter(Boolean),
      name: kind === 'canvas' ? name.replace(/^([^,]+), ([^,]+)$/, '$2 $1') : name,
      email: cellAt(cells, email),
      group: cellAt(cells, group),
      late: kind === 'moodle' && saysLate(cellAt(cells, status)),
    };
  };
}

/** Rows with one id are one person. Rows with only a name in common are not. */
function mergeRepeats(entries: RosterEntry[], file: string): RosterEntry[] {
  const people = groupBy(entries, (entry) => entry.id || entry.email.toLowerCase() || entry);
  return [...people.values()].map((repeats) => {
    const [first] = repeats;
    const other = repeats.find(({ name }) => foldText(name) !== foldText(first.name));
    if (other) {
      const id = first.id || first.email;
      throw new UsageError('gradebook.repeatedId', {
        file,
        row: other.rows[0],
        firstRow: first.rows[0],
        id,
      });
    }
    return { ...first, rows: repeats.flatMap(({ rows }) => rows) };
  });
}
