import { orNothing } from '../../core/common/errors';
import { type Decision, rowDigest, TOTAL } from '../../core/overrides/rows';
import { parseMark, type Typed, typedOf, withTyped } from '../../core/overrides/typed-decision';
import { data, reviewed } from './page';
import { allTabs, pending } from './storage';

/** What the page of release 1.0.0 kept in the browser. A place is `["student","exercise"]`. */
interface Released {
  formatVersion: 1;
  changes: [place: string, { decision: Typed; replaces: string }][];
  isSaved: boolean;
}

/**
 * Takes over the decisions that the released page kept for this homework, and tells whether there
 * were any. It recorded no work, so they go to the first page that is opened.
 */
export function adoptReleasedDecisions(): boolean {
  const name = `montegrade-review-${data.key}`;
  const stored = orNothing((): Released => JSON.parse(allTabs.get(name)!));
  if (stored?.formatVersion !== 1) return false;
  const edits = stored.changes.flatMap(([written, { decision, replaces }]) => {
    const [student, exercise] = JSON.parse(written) as [string, string | null];
    const place = { student, item: exercise ?? TOTAL };
    const inFile = pending.fileAt(place);
    const isCurrent = replaces === meaningOf(inFile);
    if (!reviewed.hasPlace(place) || !parseMark(decision.mark) || (stored.isSaved && !isCurrent))
      return [];
    // One that was made over another override shows as a conflict.
    return [
      { ...place, rows: withTyped([], decision), replaces: isCurrent ? inFile.map(rowDigest) : [] },
    ];
  });
  for (const edit of edits) pending.add(edit);
  if (!allTabs.isForgetful) allTabs.remove(name);
  return edits.length > 0;
}

/** How that page recorded the rows that a change was made over. */
function meaningOf(rows: Decision[]): string {
  const { mark, comment, file } = typedOf(rows);
  const { points, adjust = 0, ...excuse } = parseMark(mark) ?? {};
  const folded =
    points === undefined
      ? { adjust: adjust || undefined }
      : { points: Math.max(0, points + adjust) };
  return JSON.stringify([{ ...folded, ...excuse }, comment, file]);
}
