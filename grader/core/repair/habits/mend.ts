import { ts } from 'ts-morph';
import type { Splice } from '../../common/splice';
import type { Habit } from '../edit';

/** One fault of language, and the change that puts it right. */
export interface Mend {
  /** Absent from a change that only prepares for another. */
  habit?: Habit;
  /** A position on the line of the fault. */
  at: number;
  /** None if the fault can only be named. */
  splices: Splice[];
}

/** A run of text: a token or a node. */
type Span = { from: number; to: number } | ts.Node;

export const startOf = (span: Span): number => ('from' in span ? span.from : span.getStart());
export const endOf = (span: Span): number => ('to' in span ? span.to : span.end);

export const before = (span: Span, text: string): Splice => ({ at: startOf(span), text });
export const after = (span: Span, text: string): Splice => ({ at: endOf(span), text });

/** Puts text in the place of a span, or of all from its start to the end of `last`. */
export function instead(span: Span, text: string, last: Span = span): Splice {
  return { at: startOf(span), text, replaces: endOf(last) - startOf(span) };
}

export function mend(id: string, at: Span, splices: Splice[], data?: Habit['data']): Mend {
  return { habit: { id, data }, at: startOf(at), splices };
}

/** A fault that is told as "write this for that". */
export function respelling(wrong: string, right: string, at: Span, splices: Splice[]): Mend {
  return mend('spelling', at, splices, { wrong, right });
}
