import type { ts } from 'ts-morph';
import { LOOP_TURN, NOTE_THROW } from './program';

/** Puts `text` at a position, in place of `replaces` characters. No edit adds or removes a line. */
export interface Edit {
  at: number;
  text: string;
  replaces?: number;
}

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((left, right) => left.at - right.at)) {
    result += text.slice(copied, edit.at) + edit.text;
    copied = edit.at + (edit.replaces ?? 0);
  }
  return result + text.slice(copied);
}

/** Makes a loop count its turns, so that an endless one stops at the same point on any machine. */
export function meterLoop(loop: ts.IterationStatement): Edit[] {
  // `pos` is where the loop's head ends, so the call stays on the line that a message should name.
  const { pos, end } = loop.statement;
  return [
    { at: pos, text: `{${LOOP_TURN}();` },
    { at: end, text: '}' },
  ];
}

/** A thrown string or number has no stack, so the place is noted as it is thrown. */
export function noteThrow({ expression }: ts.ThrowStatement): Edit[] {
  return [
    { at: expression.pos, text: ` ${NOTE_THROW}((` },
    { at: expression.end, text: '))' },
  ];
}
