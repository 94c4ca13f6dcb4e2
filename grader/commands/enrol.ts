import { digestOf } from '../common/digest';
import type { Note } from '../common/results';
import { byCodeUnits } from '../common/text';
import type { Course } from '../input/course/course';
import { assignedIdsOf } from '../input/submissions/match-exercise';
import { flag } from '../input/submissions/notes';
import type { Class } from '../input/submissions/read-class';
import type { Work } from '../input/submissions/submission';
import { applyRoster, type Enrolled, type EnrolledClass } from '../output/gradebook/apply-roster';
import type { Roster } from '../output/gradebook/roster';
import { pageNames } from '../output/page-names';
import type { StudentTask } from './student-grader';

export interface Member {
  who: StudentTask['who'];
  read(): Promise<Work>;
}

/** Everyone who gets a result, by id: those who handed in, and those on the roster who did not. */
export function enrol(
  handedIn: Class,
  roster: Roster | undefined,
  course: Course,
): { members: Member[]; absent: Enrolled[]; notes: Note[] } {
  const { submissions, absent, notes }: EnrolledClass = roster
    ? applyRoster(handedIn.submissions, roster, course.say, handedIn.strays)
    : { submissions: handedIn.submissions, absent: [], notes: [] };
  const everyone = [...submissions, ...absent];
  const pages = pageNames(everyone.map(({ id }) => id));
  const members = everyone
    .sort((left, right) => byCodeUnits(left.id, right.id))
    .map((person): Member => {
      const { id, name, email, rosterId, members, feedbackFolder } = person;
      const report = pages.get(id)!;
      const submitted = person.read !== undefined;
      const late = person.late ? { penalty: 0 } : undefined;
      return {
        who: { id, name, email, rosterId, members, report, feedbackFolder, submitted, late },
        read: () => workOf(person, course),
      };
    });
  return {
    members,
    absent,
    notes: [...handedIn.notes, ...notes, ...latenessNotes(handedIn, roster, course)],
  };
}

/** Says so if `latePenalty` can have no effect. */
function latenessNotes(handedIn: Class, roster: Roster | undefined, course: Course): Note[] {
  const isKnown =
    handedIn.tellsLateness ||
    (roster?.kind === 'moodle' && roster.entries.some(({ status }) => status.state !== 'unstated'));
  if (isKnown || !course.assignment.latePenalty) return [];
  return [flag(course.say, 'gradebook.latenessUnknown', { layout: handedIn.layout })];
}

/** Reads someone's work, and makes sure that what they handed in never earns a silent zero. */
async function workOf(person: Enrolled, course: Course): Promise<Work> {
  const { say, catalogue, assignment } = course;
  if (!person.read) {
    const doubt = person.doubt && flag(say, `gradebook.withheld.${person.doubt}`);
    return { files: [], answers: {}, notes: [], doubt };
  }
  const assignedIds = assignedIdsOf(course);
  const work = await person.read(catalogue.ids, assignedIds);
  const noted = (...more: Note[]): Work => {
    return { ...work, notes: [...(person.notes ?? []), ...work.notes, ...more] };
  };
  const wanted = assignedIds ?? catalogue.ids;
  const answered = wanted.filter((id) => Object.hasOwn(work.answers, id));
  if (work.refusal || answered.length === wanted.length) return noted();
  if (person.hasTypedAnswer) {
    const typed = flag(say, 'intake.typedAnswer');
    return answered.length > 0 ? noted(typed) : { ...noted(), doubt: typed };
  }
  const hasOtherAnswers = Object.keys(work.answers).length > 0;
  // Without an assignment, `--only` may well pick an exercise that some have not done.
  if (answered.length > 0 || (hasOtherAnswers && !assignment.exercises)) return noted();
  if (work.notes.some(({ review }) => review)) return noted();
  if (hasOtherAnswers || work.notes.length > 0) return noted(flag(say, 'intake.noAnswerFound'));
  return person.origin ? { ...noted(), doubt: flag(say, 'intake.emptySubmission') } : noted();
}

/** Reads the whole class once: which exercises have a file, and a digest of all the work. */
export async function surveyClass(
  members: Member[],
): Promise<{ answered: Set<string>; digest: string }> {
  const answered = new Set<string>();
  let digest = '';
  for (const { who, read } of members) {
    const work = await read();
    for (const id of Object.keys(work.answers)) answered.add(id);
    digest = digestOf(digest, who, work);
  }
  return { answered, digest };
}
