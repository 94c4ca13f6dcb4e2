import { roundPoints } from '../../common/points';

/** Reads `12.5` and `12,5` alike. Marks stay far below 1,000, so neither sign groups thousands. */
export function parsePoints(text: string): number | undefined {
  const plain = text.normalize('NFKC').trim().replace(',', '.');
  return /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d\d?)?$/i.test(plain) ? Number(plain) : undefined;
}

/** A share of an LMS's maximum, to the two decimals that it shows. It would refuse a higher mark. */
export function formatGrade(share: number, maximum: number, decimalSign: string): string {
  const grade = roundPoints(Math.min(1, share) * maximum, 2);
  return (grade > maximum ? String(maximum) : grade.toFixed(2)).replace('.', decimalSign);
}

/** The sign that the sheet's own numbers use, if any of them has decimals. */
export function decimalSignOf(cells: readonly string[]): string | undefined {
  return cells.map((cell) => /^\d+([.,])\d+$/.exec(cell)?.[1]).find(Boolean);
}
