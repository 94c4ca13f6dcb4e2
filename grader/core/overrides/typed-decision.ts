import { roundPoints } from '../common/points';
import { asCellText } from './edits';
import { type Decision, rowDigest, saysNothing, setsMark } from './rows';

// How the fields of the review and its reusable comments turn into the rows at one place, and back.

/** The fields, as typed. */
export interface Typed {
  mark: string;
  comment: string;
  file: string;
}

export type Mark = Pick<Decision, 'points' | 'excused' | 'adjust'>;

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)`;
const MARK = new RegExp(`^(${NUMBER})?([-+]${NUMBER})?$`);

/** `7` sets a mark, `+1` and `-1` adjust it, `7+1` does both, and `EX` excuses. Nothing if it is none. */
export function parseMark(text: string, maximum: number = Infinity): Mark | undefined {
  const plain = text.replace(/\s/g, '').replaceAll(',', '.').replace(/[−–]/g, '-');
  if (/^ex$/i.test(plain)) return { excused: true };
  const parts = MARK.exec(plain)?.slice(1);
  if (!parts) return undefined;
  const [points, adjust] = parts.map((part) => (part ? roundPoints(Number(part)) : undefined));
  if (Math.max(points ?? 0, Math.abs(adjust ?? 0)) > maximum) return undefined;
  return { ...(points !== undefined && { points }), ...(adjust && { adjust }) };
}

export function markText(rows: readonly Mark[]): string {
  if (rows.some(({ excused }) => excused)) return 'EX';
  const points = rows.find((row) => row.points !== undefined)?.points ?? '';
  const adjust = roundPoints(rows.reduce((sum, row) => sum + (row.adjust ?? 0), 0));
  return `${points}${adjust > 0 ? '+' : ''}${adjust || ''}`;
}

/** The rows that are one student's own, as the fields show them. */
export function typedOf(rows: readonly Decision[]): Typed {
  const own = rows.filter(({ reusable }) => !reusable);
  return {
    mark: markText(own),
    comment: [...new Set(own.map(({ reason }) => reason).filter(Boolean))].join(' · '),
    file: own.find(({ chosenFile }) => chosenFile)?.chosenFile ?? '',
  };
}

/** The rows once some fields have changed. Its `mark` must be one that `parseMark` reads. */
export function withTyped(rows: readonly Decision[], changed: Partial<Typed>): Decision[] {
  const before = typedOf(rows);
  const { mark, comment, file } = { ...before, ...changed };
  const { adjust, ...setting } = parseMark(mark)!;
  const row = { ...setting, reason: asCellText(comment) };
  // Adjustments that add up to more than the maximum stay apart, as no single row may hold them.
  const adjusting =
    mark === before.mark
      ? rows.flatMap((one) => (one.adjust && !one.reusable ? [one.adjust] : []))
      : [adjust ?? []].flat();
  // One row with both, as `7,1`, could be read as a decimal.
  const first = setsMark(row) ? row : { ...row, adjust: adjusting.shift() };
  const own = [
    first,
    ...adjusting.map((more) => ({ adjust: more, reason: '' })),
    { chosenFile: file || undefined, reason: '' },
  ];
  const reused = rows.filter((one) => one.reusable && !(setsMark(one) && setsMark(row)));
  return [...own.filter((one) => !saysNothing(one)), ...reused];
}

export const hasComment = (rows: readonly Decision[], comment: Decision): boolean =>
  rows.some((row) => row.reusable && rowDigest(row) === rowDigest(comment));

export const withoutComment = (rows: readonly Decision[], comment: Decision): Decision[] =>
  rows.filter((row) => !hasComment([row], comment));

/** Adds a reusable comment. One that sets the mark takes the place of any other mark. */
export function withComment(rows: readonly Decision[], comment: Decision): Decision[] {
  const unset = (row: Decision): Decision[] =>
    row.reusable ? [] : [{ ...row, points: undefined, excused: undefined }];
  const others = withoutComment(rows, comment).flatMap((row) =>
    setsMark(comment) && setsMark(row) ? unset(row) : [row],
  );
  return [...others.filter((row) => !saysNothing(row)), comment];
}

/**
 * A written answer has no mark to adjust until it is given one. Deductions then start from its
 * maximum, and additions from 0.
 */
export function withStartingMark(rows: Decision[], maximum: number): Decision[] {
  const first = rows.find(({ adjust }) => adjust)?.adjust;
  if (first === undefined || rows.some(setsMark)) return rows;
  return [{ points: first < 0 ? maximum : 0, reason: '' }, ...rows];
}
