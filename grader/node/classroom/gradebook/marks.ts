import { partsOf, roundPoints } from '../../../core/common/points';
import type { StudentResult } from '../../../core/common/results';
import { foldText } from '../../../core/common/text';
import type { CsvStyle } from '../sheets/csv';

/** Reads `12.5` and `12,5` alike. Marks stay far below 1,000, so neither sign groups thousands. */
export function parsePoints(text: string): number | undefined {
  const plain = text.normalize('NFKC').trim().replace(',', '.');
  return /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d\d?)?$/i.test(plain) ? Number(plain) : undefined;
}

/** Reads a number that an LMS wrote, which may group thousands: `1,000`, `1 000,5`, `1.000,5`. */
export function parseLmsNumber(text: string): number | undefined {
  const plain = text.normalize('NFKC').trim();
  const sign = /^[1-9]\d{0,2}([,. '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/.exec(plain)?.[1];
  const isDecimal = sign === undefined || /^\d+\.\d+$/.test(plain);
  return parsePoints(isDecimal ? plain : plain.replaceAll(sign, ''));
}

/** A share of an LMS's maximum, to the two decimals that it shows. It would refuse a higher mark. */
export function formatGrade(share: number, maximum: number, decimalSign: string): string {
  const grade = roundPoints(Math.min(1, share) * maximum, 2);
  return (grade > maximum ? String(maximum) : grade.toFixed(2)).replace('.', decimalSign);
}

/** The sign that the sheet's own numbers use, if any of them has decimals. */
export function decimalSignOf(cells: readonly string[]): string | undefined {
  // A sign before exactly three digits may group thousands.
  return cells.map((cell) => /^\d+([.,])(?!\d{3}$)\d+$/.exec(cell)?.[1]).find(Boolean);
}

/** The results to write into a sheet. */
export interface Marks {
  title: string;
  maxScore: number;
  /** Whose mark goes in each row, by row number. */
  byRow: ReadonlyMap<number, StudentResult>;
}

/** An LMS's own sheet, with our marks in it. */
export interface FilledSheet {
  /** Header first. */
  rows: string[][];
  style: CsvStyle;
  /** The header of the column that was filled in. */
  column: string;
  /** The LMS has no such column yet. */
  isNew: boolean;
  /** Each grade cell as it was and as it is now. */
  grades: GradeCell[];
}

export interface GradeCell {
  row: number;
  before: string;
  after: string;
}

/** The new content of a grade cell. With no mark to give, it stays as it is. */
export function gradeFor(
  student: StudentResult | undefined,
  cell: string,
  maximum: number,
  decimalSign: string,
): string {
  if (!student || student.score === null || /^(?:ex|exempt)$/i.test(cell.trim())) return cell;
  const { score, maxScore, submitted, override } = student;
  const decided = override !== undefined || partsOf(student).some((part) => part.override);
  // A mark for someone who handed in nothing was given on other grounds, and a zero would erase it.
  if (!submitted && !decided && cell.trim() !== '') return cell;
  return formatGrade(maxScore === 0 ? 0 : score / maxScore, maximum, decimalSign);
}

/** The instructor's reasons and comments, each after the id of its exercise, `total` or `late`. */
export function remarksOf(student: StudentResult): string[] {
  const remarks = [...partsOf(student), { ...student, id: 'total' }].flatMap(
    ({ id, override, comments }) =>
      [override?.reason, ...(comments ?? [])].filter(Boolean).map((text) => `${id}: ${text}`),
  );
  const waived = student.late?.waiver?.reason;
  return waived ? [...remarks, `late: ${waived}`] : remarks;
}

/** An assignment's column in a gradebook. */
export interface GradeColumn {
  column: number;
  /** The header without the id or the maximum that the LMS adds to it. */
  name: string;
  header: string;
}

/** The only assignment, or the only one with our title. A guess could overwrite another's marks. */
export function chooseColumn<Column extends GradeColumn>(
  columns: Column[],
  title: string,
): Column | undefined {
  const exact = columns.filter(({ name, header }) => [name, header].includes(title));
  const alike = columns.filter(({ name, header }) =>
    [name, header].map(foldText).includes(foldText(title)),
  );
  return [exact, alike, columns].find((found) => found.length === 1)?.[0];
}
