import { flag, listing, note } from '../../../core/common/notes';
import type { Note } from '../../../core/common/results';
import { byCodeUnits } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import { workNames } from './folder-shapes';
import type { HandIn } from './submission';
import { folderOf, type Item } from './tree';

/** One of the times that a student handed in, in a download that holds them all. */
export interface Attempt {
  /** As `2026-10-05T09:04:00`. Absent if the date could not be read. */
  time?: string;
  /** The date as the download writes it. */
  label: string;
  items: Item[];
  hasTypedAnswer?: boolean;
  notes?: Note[];
}

/** The last attempt alone is graded. That is flagged if it may leave out an answer. */
export function lastAttempt(attempts: Attempt[], say: Say): Omit<HandIn, 'id' | 'name'> {
  const [last, ...earlier] = attempts.toSorted((left, right) =>
    byCodeUnits(right.time ?? '', left.time ?? ''),
  );
  const root = folderOf(last.label, last.items);
  const present = new Set(workNames(root));
  const leftOut = earlier
    .flatMap(({ label, items }) => workNames(folderOf(label, items)))
    .filter((name) => !present.has(name));
  const data = { count: attempts.length, date: last.label };
  const notes = [...(last.notes ?? [])];
  if (earlier.length > 0) {
    const isOrdered = attempts.every(({ time }) => time !== undefined);
    notes.push(
      isOrdered
        ? note(say, 'intake.lastAttempt', data)
        : flag(say, 'intake.unorderedAttempts', data),
    );
  }
  if (leftOut.length > 0) {
    notes.push(flag(say, 'intake.onlyInEarlierAttempt', listing([...new Set(leftOut)])));
  }
  return { late: false, handedInAt: last.time, hasTypedAnswer: last.hasTypedAnswer, root, notes };
}
