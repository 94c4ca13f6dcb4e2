import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import { groupBy } from '../../core/common/group-by';
import { flag } from '../../core/common/notes';
import type { Note } from '../../core/common/results';
import { byCodeUnits } from '../../core/common/text';
import type { Work } from '../../core/grading/work';
import { pageNames } from '../../core/report/page-names';
import { classLateness } from '../classroom/deadlines/class-lateness';
import { findExercise } from '../classroom/overrides/check-overrides';
import { nameStudents } from '../classroom/overrides/name-students';
import { EVERYONE, type OverrideRow } from '../classroom/overrides/overrides';
import { applyRoster, type Enrolled, type EnrolledClass } from '../classroom/roster/apply-roster';
import type { Roster } from '../classroom/roster/roster';
import { assignedIdsOf } from '../classroom/submissions/match-exercise';
import type { Class } from '../classroom/submissions/read-class';
import type { ChosenFiles } from '../classroom/submissions/submission';
import type { Course } from '../course/course';
import type { StudentTask } from './student-grader';

export interface Member {
  who: StudentTask['who'];
  read(): Promise<Work>;
}

export interface Enrolment {
  members: Member[];
  absent: Enrolled[];
  notes: Note[];
  /** Each with the id of the student that it names. */
  rows: OverrideRow[];
}

/** Everyone who gets a result, by id: those who handed in, and those on the roster who did not. */
export function enrol(
  handedIn: Class,
  { roster, overrides }: { roster?: Roster; overrides: OverrideRow[] },
  course: Course,
): Enrolment {
  const { submissions, absent, notes }: EnrolledClass = roster
    ? applyRoster(handedIn.submissions, roster, course.say, handedIn.strays)
    : { submissions: handedIn.submissions, absent: [], notes: [] };
  const timed = classLateness([...submissions, ...absent], handedIn, roster, course);
  const { students: everyone, rows } = nameStudents(overrides, timed.students);
  const choices = groupBy(
    rows.filter(({ chosenFile }) => chosenFile),
    ({ studentId }) => studentId,
  );
  const chosenFor = ({ id, groupId = id }: Enrolled): ChosenFiles =>
    new Map(
      [undefined, groupId, id]
        .flatMap((target) => choices.get(target) ?? [])
        .map((row) => [findExercise(row, course.catalogue.ids), row.chosenFile!]),
    );
  const pages = pageNames(everyone.map(({ id }) => id));
  const members = everyone
    .sort((left, right) => byCodeUnits(left.id, right.id))
    .map((person): Member => {
      const { id, name, email, rosterId, members, groupId, feedbackFolder } = person;
      const report = pages.get(id)!;
      const submitted = person.read !== undefined;
      const identity = { id, name, email, rosterId, members, groupId };
      return {
        who: { ...identity, report, feedbackFolder, submitted, late: person.lateness },
        read: () => workOf(person, chosenFor(person), course),
      };
    });
  return {
    members,
    absent: timed.students.filter(({ read }) => !read),
    notes: [...handedIn.notes, ...notes, ...timed.notes],
    rows,
  };
}

/** Stops the run if a row chooses a file that its student did not hand in. */
export async function requireChosenFiles(
  { members, rows }: Enrolment,
  { catalogue }: Course,
): Promise<void> {
  for (const row of rows.filter((one) => one.chosenFile && one.student !== EVERYONE)) {
    const work = await members.find(({ who }) => who.id === row.studentId)!.read();
    const answer = work.answers[findExercise(row, catalogue.ids)];
    if (answer?.isChosen || work.refusal) continue;
    const files = answer ? [answer.path, ...(answer.otherFiles ?? [])] : [];
    throw new UsageError('gradebook.noChosenFile', { ...row, files });
  }
}

/** Reads someone's work, and makes sure that what they handed in never earns a silent zero. */
async function workOf(person: Enrolled, chosen: ChosenFiles, course: Course): Promise<Work> {
  const { say, catalogue, assignment } = course;
  if (!person.read) {
    const doubt = person.doubt && flag(say, `gradebook.withheld.${person.doubt}`);
    return { files: [], answers: {}, notes: [], doubt };
  }
  const assignedIds = assignedIdsOf(course);
  const work = await person.read(catalogue.ids, assignedIds, chosen);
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
