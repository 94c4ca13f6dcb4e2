import { digestOf } from '../../core/common/digest';
import { UsageError } from '../../core/common/errors';
import { groupBy } from '../../core/common/group-by';
import { flag } from '../../core/common/notes';
import type { Note } from '../../core/common/results';
import type { Work } from '../../core/grading/work';
import { EVERYONE, ownersOf } from '../../core/overrides/rows';
import type { WorkDigests } from '../../core/overrides/work-stamps';
import { classLateness } from '../classroom/deadlines/class-lateness';
import { choosingRows, listStudents } from '../classroom/overrides/list-students';
import type { OverrideRow } from '../classroom/overrides/overrides';
import { applyRoster, type Enrolled, type EnrolledClass } from '../classroom/roster/apply-roster';
import type { Roster } from '../classroom/roster/roster';
import { assignedIdsOf } from '../classroom/submissions/match-exercise';
import type { Class } from '../classroom/submissions/read-class';
import type { ChosenFiles } from '../classroom/submissions/submission';
import { workDigestsOf } from '../classroom/submissions/work-digests';
import type { Course } from '../course/course';
import { questionIdsOf } from '../course/questions';
import type { Who } from '../output/mark-student';

export interface Member {
  who: Who;
  read(): Promise<Work>;
  /** Of the work that `read` gave, but as if no file had been chosen, so that a choice outdates no row. */
  digestsOf(work: Work): Promise<WorkDigests>;
}

export interface Enrolment {
  /** Before any member of a group is set apart. */
  people: Omit<Who, 'report'>[];
  members: Member[];
  absent: Enrolled[];
  notes: Note[];
  /** Each with the ids of the student and the exercise that it names. */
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
  const enrolled = new Map(timed.students.map((person) => [person.id, person]));
  const people = timed.students.map((person) => {
    const { id, name, email, rosterId, members, groupId, marker, feedbackFolder } = person;
    const identity = { id, name, email, rosterId, members, groupId, marker, feedbackFolder };
    return { ...identity, submitted: person.read !== undefined, late: person.lateness };
  });
  const knownIds = [...course.catalogue.ids, ...questionIdsOf(course)];
  const { students, rows } = listStudents(people, overrides, knownIds);
  const choices = groupBy(choosingRows(rows), ({ studentId }) => studentId ?? EVERYONE);
  const members = students.map((who): Member => {
    const person = enrolled.get(who.id) ?? enrolled.get(who.groupId!)!;
    const chosen: ChosenFiles = new Map(
      ownersOf(who)
        .reverse()
        .flatMap((owner) => choices.get(owner) ?? [])
        .map((row) => [row.exercise!, row.chosenFile!]),
    );
    return {
      who,
      read: () => workOf(person, chosen, course),
      digestsOf: async (work) =>
        workDigestsOf(chosen.size > 0 ? await workOf(person, new Map(), course) : work),
    };
  });
  return {
    people,
    members,
    absent: timed.students.filter(({ read }) => !read),
    notes: [...handedIn.notes, ...notes, ...timed.notes],
    rows,
  };
}

/** Stops the run if a row chooses a file that its student did not hand in. */
export async function requireChosenFiles({ members, rows }: Enrolment): Promise<void> {
  for (const row of choosingRows(rows).filter((one) => one.student !== EVERYONE)) {
    const work = await members.find(({ who }) => who.id === row.studentId)!.read();
    const answer = work.answers[row.exercise!];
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
  const questionIds = questionIdsOf(course);
  const work = await person.read(catalogue.ids, assignedIds, chosen, questionIds);
  const noted = (...more: Note[]): Work => {
    return { ...work, notes: [...(person.notes ?? []), ...work.notes, ...more] };
  };
  const wanted = [...(assignedIds ?? catalogue.ids), ...questionIds];
  const answered = wanted.filter((id) => Object.hasOwn({ ...work.answers, ...work.written }, id));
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

export interface Survey {
  /** The exercises that have a file. */
  answered: Set<string>;
  /** Of all the work. */
  digest: string;
  digests: [string, WorkDigests][];
}

/** Reads the whole class once, before any of it is graded. */
export async function surveyClass(members: Member[]): Promise<Survey> {
  const survey: Survey = { answered: new Set(), digest: '', digests: [] };
  for (const { who, read, digestsOf } of members) {
    const work = await read();
    const digests = await digestsOf(work);
    for (const id of Object.keys(work.answers)) survey.answered.add(id);
    survey.digest = digestOf(survey.digest, who, { ...work, written: digests });
    survey.digests.push([who.id, digests]);
  }
  return survey;
}
