import type { Compiler } from '../compile/compiler';
import { openCourse } from '../course/course';
import { readOwnWork } from '../intake/read-own-work';
import type { Results } from '../results/results';
import { UsageError } from '../system/usage-error';
import type { CheckOptions } from './options';
import { makePlan } from './plan';
import { openServices } from './shared-services';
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
  const plan = makePlan(course, options, { ids, seed, withHidden: true });
  const { id, name, read } = await readOwnWork(path, { say, exclude: catalogue.ownFolders });
  const gradeStudent = createStudentGrader(plan, openServices(plan, [compiler]));
  const who = { id, name, report: '', submitted: true };
  const { student, faults } = await gradeStudent({
    who,
    work: await read(catalogue.ids),
    overrides: [],
  });
  faults.forEach((fault) => options.onFault?.(fault));
  return { ...plan.head, students: [student] };
}
