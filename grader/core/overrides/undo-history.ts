import { orNothing } from '../common/errors';
import { type Edit, haveSameRows } from './edits';
import type { PendingEdits, Shelf } from './pending-edits';
import { type Decision, decisionOf, keyOf, type Place, rowDigest } from './rows';

interface Step {
  /** Where the marker was. */
  view: unknown;
  changes: (Place & { before: Decision[]; after: Decision[] })[];
}

// More than anyone takes back, and little enough to write at each key.
const MOST_STEPS = 50;

/** What one tab has changed. Undoing is an edit like any other, so it erases nobody else's. */
export class UndoHistory {
  private readonly steps: Step[];

  constructor(
    private readonly edits: PendingEdits,
    private readonly shelf: Shelf,
    private readonly key: string,
  ) {
    this.steps = orNothing((): Step[] => JSON.parse(shelf.get(key)!)) ?? [];
  }

  /** Makes edits, as one step. `isTyping` joins them to the last step, if that had the same place. */
  make(edits: Edit[], view: unknown, isTyping: boolean = false): void {
    const changes = edits.flatMap((edit) => {
      const { student, item } = edit;
      const before = this.edits.rowsAt(edit).map(decisionOf);
      if (haveSameRows(before, edit.rows)) return [];
      this.edits.add(edit);
      // An edit that is in conflict has changed nothing yet.
      const after = this.edits.rowsAt(edit);
      return haveSameRows(before, after) ? [] : [{ student, item, before, after }];
    });
    if (changes.length === 0) return;
    const [last, ...more] = this.steps.at(-1)?.changes ?? [];
    const isJoined = isTyping && last && more.length === 0 && keyOf(last) === keyOf(changes[0]);
    if (isJoined) last.after = changes[0].after;
    else this.steps.push({ view, changes });
    this.steps.splice(0, this.steps.length - MOST_STEPS);
    this.store();
  }

  /** Takes back the last step, and gives it. */
  undo(): Step | undefined {
    const step = this.steps.pop();
    for (const { student, item, before, after } of step?.changes ?? []) {
      this.edits.add({ student, item, rows: before, replaces: after.map(rowDigest) });
    }
    this.store();
    return step;
  }

  private store(): void {
    this.shelf.set(this.key, JSON.stringify(this.steps));
  }
}
