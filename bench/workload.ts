import { groupBy } from '../grader/core/common/group-by';
import type { CheckResult, StudentResult } from '../grader/core/common/results';
import { Catalogue } from '../grader/node/course/catalogue';

/** How many draws to take on each case. */
export type Workload = { id: string; params: object; draws: number }[];

export const DRAWS = 100_000;

/** One batch a case, which is all that an instructor's own suite would take. */
export function plainWorkload(ids: string[]): Workload {
  const catalogue = new Catalogue();
  return ids.flatMap((id) =>
    catalogue.load(id).cases.map(({ params }) => ({ id, params, draws: DRAWS })),
  );
}

/** As many draws as montegrade took of this student, with its stratified and confirming samples. */
export function matchedWorkload(plain: Workload, student: StudentResult): Workload {
  return student.exercises.flatMap(({ id, checks }) => {
    const cases = plain.filter((one) => one.id === id);
    return [...groupBy(checks, (check) => check.case).values()].map((onCase, index) => {
      const stratified = onCase.filter((check) => check.id === 'stratified');
      const others = onCase.filter((check) => check.id !== 'stratified');
      const extra = stratified.length > 0 ? drawsBehind(stratified, DRAWS / 2) : 0;
      return { ...cases[index], draws: drawsBehind(others, DRAWS) + extra };
    });
  });
}

/** A sample larger than the screening batch came on top of it. */
function drawsBehind(checks: CheckResult[], screening: number): number {
  const largest = Math.max(...checks.map(({ sampleSize = 0 }) => sampleSize));
  return screening + (largest > screening ? largest : 0);
}
