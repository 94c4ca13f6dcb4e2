import type { AssignmentFile } from '../../../core/common/assignment';
import type { Note } from '../../../core/common/results';
import { readExtensions } from '../../classroom/deadlines/extensions';
import { deadlineOf } from '../../classroom/deadlines/policy';
import { isoTime } from '../../classroom/deadlines/times';
import { hasLatePolicy } from '../../classroom/lms/gradescope/lateness';
import { studentFinder } from '../../classroom/roster/find-student';
import { readRoster, rosterIdOf } from '../../classroom/roster/roster';
import { tabNotes } from '../../classroom/sheets/choose-tab';
import { formatCsv } from '../../classroom/sheets/csv';
import type { Course } from '../../course/course';
import type { Files } from './files';

const EXTENSIONS_FILE = 'extensions.csv';

/** The late policy for a Gradescope zip, checked now so that no submission meets an error. */
export function latePolicyOf(course: Course): {
  fields: AssignmentFile;
  files: Files;
  notes?: Note[];
} {
  const { due, timeZone, graceMinutes, latePenalty, latePenaltyPerDay, extensions } =
    course.assignment;
  // Without `due`, Gradescope's own deadline applies. Any date will do to check the other fields.
  const standIn = hasLatePolicy(course.assignment) ? '2000-01-01T00:00Z' : undefined;
  const deadline = deadlineOf({ ...course.assignment, due: due ?? standIn });
  if (!deadline) return { fields: {}, files: new Map() };
  const fields = { due, timeZone, graceMinutes, latePenalty, latePenaltyPerDay };
  if (!extensions) return { fields, files: new Map() };
  // An extension's time needs a zone of the assignment's own.
  const { zone } = due || timeZone ? deadline : deadlineOf(course.assignment)!;
  const { csv, notes } = extensionsCsv(extensions, zone, course);
  return {
    fields: { ...fields, extensions: EXTENSIONS_FILE },
    files: new Map([[EXTENSIONS_FILE, Buffer.from(csv)]]),
    notes,
  };
}

/** With a roster, a student is also named by e-mail address, which Gradescope always knows. */
function extensionsCsv(
  file: string,
  zone: string,
  { assignment, title, titles, say }: Course,
): { csv: string; notes: Note[] } {
  const entries = assignment.roster ? readRoster(assignment.roster, title, titles).entries : [];
  const find = studentFinder(entries.map((entry) => ({ ...entry, id: rosterIdOf(entry) })));
  const named = entries.flatMap(({ id, name, group }) => [id, name, group]);
  const written = readExtensions(file, zone, { titles, people: named });
  const rows = written.rows.flatMap((row) => {
    const members = entries.filter(({ group }) => group === row.student);
    const people = members.length > 0 || entries.length === 0 ? members : [find(row).student];
    const names = [row.student, ...people.map(({ email, name }) => email || name)];
    return [...new Set(names)].map((name) => [name, isoTime(row.due, zone)]);
  });
  const csv = formatCsv([['student', 'due'], ...rows], {
    delimiter: ',',
    newline: '\n',
    byteOrderMark: false,
  });
  return { csv, notes: tabNotes(written.sheet, say) };
}
