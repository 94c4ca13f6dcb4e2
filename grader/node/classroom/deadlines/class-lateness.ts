import { groupBy } from '../../../core/common/group-by';
import { flag } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import type { Course } from '../../course/course';
import type { Enrolled } from '../roster/apply-roster';
import { studentFinder } from '../roster/find-student';
import type { Roster } from '../roster/roster';
import type { Class } from '../submissions/read-class';
import { latestOf, readExtensions } from './extensions';
import { deadlineOf, judgeLateness } from './policy';
import { readTime } from './times';

/** Gives each student their lateness: by the deadline if there is one, or else as the LMS says. */
export function classLateness(
  people: Enrolled[],
  download: Pick<Class, 'layout' | 'tellsLateness'>,
  roster: Roster | undefined,
  { assignment, say }: Course,
): { students: Enrolled[]; notes: Note[] } {
  const deadline = deadlineOf(assignment);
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
  const extensions = groupBy(
    assignment.extensions ? readExtensions(assignment.extensions, deadline.zone) : [],
    (row) => find(row).student,
  );
  const isTimed = people.some(({ handedInAt, late }) => handedInAt || late);
  const isHopeless = !isTimed && !download.tellsLateness;
  const students = people.map((person): Enrolled => {
    const { handedInAt, extendedUntil = [] } = person;
    const listed = (extensions.get(person) ?? []).map(({ due }) => due);
    if (!person.read) return listed.length > 0 ? { ...person, doubt: 'extension' } : person;
    if (isHopeless) return person;
    const granted = extendedUntil.map((text) => readTime(text, deadline.zone));
    // Moodle's status counts from the student's own deadline, even one that we cannot read.
    if (granted.some((time) => typeof time === 'string')) {
      const unclear = flag(say, 'deadlines.timeUnclear', { time: extendedUntil.join(', ') });
      const lateness = person.late && listed.length === 0 ? { penalty: 0 } : undefined;
      return { ...person, lateness, notes: [...(person.notes ?? []), unclear] };
    }
    const extension = latestOf([
      ...listed,
      ...granted.flatMap((time) => (typeof time === 'string' ? [] : [time.latest])),
    ]);
    const isTold = download.tellsLateness && person.origin !== undefined;
    const isCalledLate = person.late || (isTold ? false : undefined);
    const { late, notes } = judgeLateness(deadline, { handedInAt, extension, isCalledLate }, say);
    if (late?.days && person.isCalledEarly) notes.push(flag(say, 'deadlines.ownDeadline'));
    return { ...person, lateness: late, notes: [...(person.notes ?? []), ...notes] };
  });
  return { students, notes: isHopeless ? [flag(say, 'deadlines.noTimes')] : [] };
}
