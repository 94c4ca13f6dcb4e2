import type { StudentResult } from '../../common/results';
import { formatGrade } from './points';

/** Whose mark goes in each row of a sheet, by row number. */
export type Marks = ReadonlyMap<number, StudentResult>;

/** The new content of a grade cell. */
export function gradeFor(
  student: StudentResult,
  cell: string,
  maximum: number,
  decimalSign: string,
): string {
  const { score, maxScore, submitted, override, exercises } = student;
  const decided = override !== undefined || exercises.some((exercise) => exercise.override);
  // A mark for someone who handed in nothing was given on other grounds, and a zero would erase it.
  if (!submitted && !decided && cell.trim() !== '') return cell;
  if (score === null) return '';
  return formatGrade(maxScore === 0 ? 0 : score / maxScore, maximum, decimalSign);
}
