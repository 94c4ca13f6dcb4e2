import { UsageError } from '../../../core/common/errors';
import { groupBy } from '../../../core/common/group-by';
import { foldText } from '../../../core/common/text';
import {
  awaitsGrading,
  findBlackboardColumn,
  isBlackboardGradebook,
} from '../lms/blackboard/gradebook';
import { isBrightspaceGradebook } from '../lms/brightspace/gradebook';
import { isCanvasGradebook } from '../lms/canvas/gradebook';
import {
  findOwnDueColumn,
  isMoodleWorksheet,
  participantId,
  readStatus,
  requireMaximum,
} from '../lms/moodle/worksheet';
import { cellAt, findColumn, findColumns } from '../sheets/columns';
import type { Row } from '../sheets/csv';
import { readSheet } from '../sheets/sheet';
import { requireAligned, type Sheet } from '../sheets/table';

export interface Roster {
  kind: 'plain' | 'moodle' | 'canvas' | 'brightspace' | 'blackboard';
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
  status: WorkStatus;
  /** When they handed in, as the sheet writes it. */
  submittedAt?: string;
  /** Their own due date, as a Moodle worksheet writes it. */
  dueAt?: string;
  /** Who is to mark their work. */
  marker?: string;
}

/** What the sheet says of one person's work. */
export interface WorkStatus {
  /** `other` is a status that we cannot read. */
  state: 'unstated' | 'none' | 'submitted' | 'draft' | 'reopened' | 'other';
  isLate?: boolean;
  hasExtension?: boolean;
  /** The end of the extension, as the sheet writes it. */
  extendedUntil?: string;
  /** The LMS will not take a mark for this row. */
  isLocked?: boolean;
}

/** The id that a row goes by in our results. */
export const rosterIdOf = ({ id, otherIds, email, name }: RosterEntry): string =>
  id || otherIds[0] || email || name;

/**
 * Reads a list of students or an LMS's sheet. `title` picks the assignment in a gradebook, and any
 * of `titles` the tab of a workbook.
 */
export function readRoster(path: string, title: string = '', titles: string[] = [title]): Roster {
  return rosterOf(readSheet(path, [], titles), title);
}

export function rosterOf(sheet: Sheet, title: string = ''): Roster {
  const { path: file, header } = sheet;
  if (
    findColumn(
      header,
      'id',
      'orgId',
      'otherId',
      'login',
      'student',
      'name',
      'lastName',
      'email',
    ) === undefined
  ) {
    throw new UsageError('gradebook.rosterHeader', { file });
  }
  sheet.rows.forEach((row) => requireAligned(sheet, row));
  const kind = kindOf(sheet);
  const entries = sheet.rows
    .map(entryReader(sheet, kind, title))
    .filter((entry) => isPerson(entry, kind));
  if (entries.length === 0) throw new UsageError('gradebook.emptyRoster', { file });
  if (kind === 'moodle') requireMaximum(sheet);
  return { kind, sheet, entries: mergeRepeats(entries, file) };
}

function kindOf(sheet: Sheet): Roster['kind'] {
  if (isMoodleWorksheet(sheet)) return 'moodle';
  if (isBrightspaceGradebook(sheet)) return 'brightspace';
  if (isBlackboardGradebook(sheet)) return 'blackboard';
  return isCanvasGradebook(sheet) ? 'canvas' : 'plain';
}

/** Canvas puts rows of its own among the students, and people add a total below them. */
function isPerson({ id, otherIds, name, email }: RosterEntry, kind: Roster['kind']): boolean {
  if (kind === 'moodle' || kind === 'canvas') return /\d/.test(id);
  return !/^(?:total(?: \d+)*)?$/.test(foldText([id, ...otherIds, name, email].join(' ')));
}

function entryReader(sheet: Sheet, kind: Roster['kind'], title: string): (row: Row) => RosterEntry {
  const { header } = sheet;
  const readIds = idReader(header, kind);
  const readName = nameReader(header, kind);
  const email = findColumn(header, 'email');
  const group = findColumn(header, 'group');
  const marker = findColumn(header, 'marker');
  const status = findColumn(header, 'status');
  const due = kind === 'moodle' ? findOwnDueColumn(header) : undefined;
  // A column that the instructor added corrects Moodle's own.
  const times = findColumns(header, 'submittedAt', 'lastModified').filter((one) => one !== due);
  const changeable = findColumn(header, 'changeable');
  const grade = kind === 'blackboard' ? findBlackboardColumn(sheet, title)?.column : undefined;
  return ({ number, cells }) => {
    const [id = '', ...otherIds] = readIds(cells);
    return {
      rows: [number],
      id: participantId(id, kind === 'moodle') ?? id.replace(/(?<=^\d+)[.,]0+$/, ''),
      otherIds: otherIds.filter(Boolean),
      name: readName(cells),
      email: cellAt(cells, email),
      group: cellAt(cells, group),
      submittedAt: times.map((column) => filledAt(cells, column)).find(Boolean),
      dueAt: filledAt(cells, due),
      marker: filledAt(cells, marker),
      status:
        kind === 'moodle'
          ? readStatus(cellAt(cells, status), cellAt(cells, changeable))
          : { state: awaitsGrading(cellAt(cells, grade)) ? 'submitted' : 'unstated' },
    };
  };
}

/** Moodle writes a dash for never, and for nobody. */
const filledAt = (cells: string[], column?: number): string | undefined =>
  cellAt(cells, column).replace(/^-$/, '') || undefined;

/** A row's ids, the main one first. */
function idReader(header: string[], kind: Roster['kind']): (cells: string[]) => string[] {
  const others = findColumns(header, 'otherId', 'login').sort((left, right) => left - right);
  // Blackboard's downloads and uploads go by user name.
  const main =
    kind === 'blackboard' ? findColumns(header, 'login', 'id') : findColumns(header, 'id', 'orgId');
  const columns = [...new Set([...main, ...others])];
  // Brightspace puts `#` before each id.
  const mark = kind === 'brightspace' ? /^#/ : /^/;
  return (cells) => columns.map((column) => cellAt(cells, column).replace(mark, ''));
}

function nameReader(header: string[], kind: Roster['kind']): (cells: string[]) => string {
  const first = findColumn(header, 'firstName');
  const full = findColumn(header, 'name', 'student');
  // Beside `Prénom`, `Nom` is the last name.
  const last = findColumn(header, 'lastName') ?? (first === undefined ? undefined : full);
  // In GitHub Classroom's roster, `name` is what students call themselves, and `identifier` is yours.
  const identifier =
    findColumn(header, 'githubId') === undefined ? undefined : findColumn(header, 'id');
  return (cells) => {
    const firstName = cellAt(cells, first);
    const fullName = cellAt(cells, full);
    const isWhole = fullName !== '' && (last !== full || fullName.startsWith(`${firstName} `));
    const name = isWhole ? fullName : `${firstName} ${cellAt(cells, last)}`.trim();
    if (kind === 'canvas') return name.replace(/^([^,]+), ([^,]+)$/, '$2 $1');
    return cellAt(cells, identifier) || name;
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
