import type { Points } from '../../statistics/cells/points';
import type { Summary } from '../../statistics/laws';

/** What the tests need to know of a summary, whatever it reads. */
export type NamedSummary = Omit<Summary, 'of'>;

/** For each summary, its value on each list or chain. It is NaN where the summary does not apply. */
export type Columns = Float64Array[];

export function emptyColumns(summaries: unknown[], count: number): Columns {
  return summaries.map(() => new Float64Array(count).fill(NaN));
}

/** The values of a column where its summary applies. */
export function applicable(column: Float64Array): Points {
  const values = new Float64Array(column.length);
  let count = 0;
  for (let row = 0; row < column.length; row++) {
    if (!Number.isNaN(column[row])) values[count++] = column[row];
  }
  return { count, dimension: 1, values: values.subarray(0, count) };
}

/** The largest size among these values, short of the most extreme ones. */
export function magnitudeOf(values: Float64Array): number {
  const sizes = values.filter(Number.isFinite).map(Math.abs).sort();
  return sizes[Math.floor(0.99 * sizes.length)] || (sizes.at(-1) ?? 0);
}

/** With few digits, for what a key holds only to be drawn. */
export function shortened(values: ArrayLike<number>): number[] {
  return Array.from(values, (value) => Number(value.toPrecision(5)));
}
