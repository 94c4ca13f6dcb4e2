import { digestOf } from '../common/digest';
import type { Note } from '../common/results';
import { byCodeUnits } from '../common/text';
import type { Course } from '../input/course/course';
import type { Class } from '../input/submissions/read-class';
import type { Submission, Work } from '../input/submissions/submission';
import { applyRoster } from '../output/gradebook/apply-roster';
import type { Roster } from '../output/gradebook/roster';
import { pageNames } from '../output/page-names';
import type { StudentTask } from './student-grader';

export interface Member {
  who: StudentTask['who'];
  read(): Promise<Work>;
}

const NO_WORK: Work = { files: [], answers: {}, notes: [] };

/** Everyone who gets a result, by id: those who handed in, and those on the roster who did not. */
export function enrol(
  handedIn: Class,
  roster: Roster | undefined,
  course: Course,
): { members: Member[]; notes: Note[] } {
  const { submissions, absent, notes } = roster
    ? applyRoster(handedIn.submissions, roster, course.say)
    : { submissions: handedIn.submissions, absent: [], notes: [] };
  const everyone: (Partial<Submission> & Pick<Submission, 'id' | 'name'>)[] = [
    ...submissions,
    ...absent,
  ];
  const pages = pageNames(everyone.map(({ id }) => id));
  const members = everyone
    .sort((left, right) => byCodeUnits(left.id, right.id))
    .map(({ id, name, email, late, feedbackFolder, read }): Member => {
      const handing = { submitted: read !== undefined, late: late ? { penalty: 0 } : undefined };
      return {
        who: { id, name, email, report: pages.get(id)!, feedbackFolder, ...handing },
        read: () => read?.(course.catalogue.ids) ?? Promise.resolve(NO_WORK),
      };
    });
  return { members, notes: [...handedIn.notes, ...notes] };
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
