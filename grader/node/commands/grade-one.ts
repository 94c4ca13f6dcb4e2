import { UsageError } from '../../core/common/errors';
import type { Results } from '../../core/common/results';
import { gradescopeLateness } from '../classroom/lms/gradescope/lateness';
import { readOwnWork, readUnmarked } from '../classroom/submissions/read-own-work';
import { openCourse } from '../course/course';
import type { Compiler } from '../host/compiler-process';
import type { CheckOptions } from './options';
import { makePlan, openServices } from './plan';
import { createStudentGrader } from './student-grader';

/** Grades one submission on all cases, as `grade` would in a class, and writes nothing. */
export async function gradeOne(
  compiler: Compiler,
  path: string,
  options: CheckOptions,
): Promise<Results> {
  const course = openCourse(options, false);
  const { chosenIds: ids, catalogue, assignment, say } = course;
  const seed = options.seed ?? assignment.seed;
  if (ids === undefined || seed === undefined) throw new UsageError('gradescope.needAssignment');
  const plan = makePlan(course, options, { ids, seed, withHidden: true, isForStudent: true });
  const submission = await readOwnWork(path, { say, exclude: catalogue.ownFolders });
  const gradeStudent = createStudentGrader(plan, openServices(plan, [compiler]));
  const { late, notes } = gradescopeLateness(path, assignment, say);
  const who = { id: submission.id, name: submission.name, report: '', submitted: true, late };
  const work = await readUnmarked(submission, course, ids);
  const { student, faults } = await gradeStudent({
    who,
    work: { ...work, notes: [...notes, ...work.notes] },
    overrides: [],
  });
  faults.forEach((fault) => options.onFault?.(fault));
  return { ...plan.head, students: [student] };
}
