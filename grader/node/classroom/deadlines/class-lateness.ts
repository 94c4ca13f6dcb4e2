import { groupBy } from '../../../core/common/group-by';
import { flag } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { Course } from '../../course/course';
import type { Enrolled } from '../roster/apply-roster';
import { namesOf, studentFinder } from '../roster/find-student';
import type { Roster } from '../roster/roster';
import { tabNotes } from '../sheets/choose-tab';
import type { Class } from '../submissions/read-class';
import { latestOf, readExtensions } from './extensions';
import { type Deadline, deadlineOf, judgeLateness } from './policy';
import { dateOrderOf, readTime } from './times';

/** Gives each student their lateness: by the deadline if there is one, or else as the LMS says. */
export function classLateness(
  enrolled: Enrolled[],
  download: Pick<Class, 'layout' | 'tellsLateness'>,
  roster: Roster | undefined,
  { assignment, titles, say }: Course,
): { students: Enrolled[]; notes: Note[] } {
  const deadline = deadlineOf(assignment);
  const people = withLaterDueDates(enrolled, deadline);
  if (!deadline) {
    const isTold =
      download.tellsLateness ||
      (roster?.kind === 'moodle' &&
        roster.entries.some(({ status }) => status.state !== 'unstated'));
    const isIdle = assignment.latePenalty && !isTold;
    return {
      students: people.map((one) => (one.late ? { ...one, lateness: { penalty: 0 } } : one)),
      notes: isIdle ? [flag(say, 'gradebook.latenessUnknown', { layout: download.layout })] : [],
    };
  }
  const find = studentFinder(people);
  const written = assignment.extensions
    ? readExtensions(assignment.extensions, deadline.zone, { titles, people: namesOf(people) })
    : undefined;
  const extensions = groupBy(written?.rows ?? [], (row) => find(row).student);
  const entries = roster?.entries ?? [];
  const dateOrder = dateOrderOf(entries.map(({ submittedAt }) => submittedAt));
  const dueOrder = dateOrderOf(
    entries.flatMap(({ dueAt, status }) => [dueAt, status.extendedUntil]),
  );
  const isTimed = people.some(({ handedInAt, late }) => handedInAt || late);
  const isHopeless = !isTimed && !download.tellsLateness;
  const students = people.map((person): Enrolled => {
    const { handedInAt, extendedUntil = [], ownDueDates = [] } = person;
    const listed = (extensions.get(person) ?? []).map(({ due }) => due);
    if (!person.read) return listed.length > 0 ? { ...person, doubt: 'extension' } : person;
    if (isHopeless) return person;
    const ownDeadlines = [...extendedUntil, ...ownDueDates];
    const granted = ownDeadlines.map((text) => readTime(text, deadline.zone, dueOrder));
    // Moodle's status counts from the student's own deadline, even one that we cannot read.
    if (granted.some((time) => typeof time === 'string')) {
      const unclear = flag(say, 'deadlines.timeUnclear', { time: ownDeadlines.join(', ') });
      const lateness = person.late && listed.length === 0 ? { penalty: 0 } : undefined;
      return { ...person, lateness, notes: [...(person.notes ?? []), unclear] };
    }
    const isTold = person.hasStatus || (download.tellsLateness && person.origin !== undefined);
    const handing = {
      handedInAt,
      dateOrder,
      granted: latestOf(granted.flatMap((time) => (typeof time === 'string' ? [] : [time.latest]))),
      listed: latestOf(listed),
      isCalledLate: person.late || (isTold ? false : undefined),
    };
    const { late, notes } = judgeLateness(deadline, handing, say);
    return { ...person, lateness: late, notes: [...(person.notes ?? []), ...notes] };
  });
  const notes = [
    ...(written ? tabNotes(written.sheet, say) : []),
    ...(isHopeless ? [flag(say, 'deadlines.noTimes')] : []),
  ];
  return { students, notes };
}

/**
 * Withholds the zero of those with no work whose own due date in Moodle is later than the class's,
 * or may be. Without a deadline, the class's is the earliest in the worksheet.
 */
function withLaterDueDates(people: Enrolled[], deadline?: Deadline): Enrolled[] {
  const column = people.flatMap(({ ownDueDates = [] }) => ownDueDates);
  const order = dateOrderOf(column);
  const dueOf = (text: string): number => {
    const time = readTime(text, deadline?.zone ?? 'UTC', order);
    return typeof time === 'string' ? Infinity : time.latest;
  };
  const classDue = deadline?.due ?? Math.min(...column.map(dueOf));
  const mayBeLater = (text: string): boolean => dueOf(text) === Infinity || dueOf(text) > classDue;
  return people.map((one) =>
    !one.read && one.ownDueDates?.some(mayBeLater)
      ? { ...one, doubt: one.doubt ?? 'extension' }
      : one,
  );
}
