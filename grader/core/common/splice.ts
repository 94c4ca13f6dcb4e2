/** Puts `text` at a position of a string, in place of `replaces` characters. */
export interface Splice {
  at: number;
  text: string;
  replaces?: number;
}

/** Splices at one position keep their order. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  let result = '';
  let copied = 0;
  for (const splice of splices.toSorted((left, right) => left.at - right.at)) {
    result += text.slice(copied, splice.at) + splice.text;
    copied = splice.at + (splice.replaces ?? 0);
  }
  return result + text.slice(copied);
}

/** Whether two splices touch the same characters, so that they cannot both be applied. */
export function overlap(one: Splice, other: Splice): boolean {
  return one.at < other.at + (other.replaces ?? 0) && other.at < one.at + (one.replaces ?? 0);
}
