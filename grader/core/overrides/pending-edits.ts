import { orNothing } from '../common/errors';
import { groupBy } from '../common/group-by';
import type { OverrideEntry } from '../common/results';
import { type Edit, haveSameRows, outcomeOf } from './edits';
import { byPlace, type Decision, decisionOf, keyOf, type Place, rowDigest } from './rows';

/** Text by key, which outlives the page and which all its tabs share. */
export interface Shelf {
  keys(): string[];
  get(key: string): string | null;
  set(key: string, value: string): void;
  remove(key: string): void;
}

/** An edit that is not yet in the overrides file. */
export interface Pending extends Edit {
  /** Orders the edits, and names this one on the shelf. */
  id: string;
  /** The work that it was made on. */
  work: unknown;
  /** The digests of the file's rows at that time. */
  over: string;
  /** It is in a file that the marker has downloaded. */
  isSaved?: boolean;
}

export interface PendingOptions {
  shelf: Shelf;
  /** Whether a server takes the edits, which may then have left at any time. */
  isLive: boolean;
  /** Later than any that it gave before, in any tab. */
  newId(): string;
  workAt(place: Place): unknown;
  isThisWork(edit: Pending): boolean;
}

export const PENDING_PREFIX = 'montegrade-review-3 ';

/**
 * The overrides as a marker sees them: the file's rows, and on top the edits that have yet to reach
 * it. Each edit has a key of its own on the shelf, so no tab ever writes over another's.
 */
export class PendingEdits {
  /** Unsaved edits that were made on other work. They stay on the shelf. */
  setAside: Pending[] = [];
  private inFile = new Map<string, OverrideEntry[]>();
  private edits = new Map<string, Pending[]>();

  constructor(private readonly options: PendingOptions) {}

  setFile(rows: OverrideEntry[]): void {
    this.inFile = byPlace(rows);
  }

  /** Reads the shelf, which another tab may have changed. */
  load(): void {
    const { shelf, isThisWork, isLive } = this.options;
    const keys = shelf.keys().filter((key) => key.startsWith(PENDING_PREFIX));
    const all = keys
      .sort()
      .flatMap((key) => orNothing((): Pending => JSON.parse(shelf.get(key)!)) ?? []);
    const own = new Set(all.filter(isThisWork));
    this.setAside = all.filter((edit) => !own.has(edit) && !edit.isSaved);
    this.edits = groupBy(own, keyOf);
    const hasArrived = (edit: Pending): boolean =>
      haveSameRows(edit.rows, this.fileAt(edit)) && edit.over !== digestsOf(this.fileAt(edit));
    if (!isLive) this.drop([...own].filter((edit) => edit.isSaved && hasArrived(edit)));
  }

  fileAt(place: Place): OverrideEntry[] {
    return this.inFile.get(keyOf(place)) ?? [];
  }

  rowsAt(place: Place): Decision[] {
    return this.replay(place).last?.rows ?? this.fileAt(place);
  }

  /** Every place that has a row or an edit. */
  places(): Place[] {
    return [...new Set([...this.inFile.keys(), ...this.edits.keys()])].map((key) => {
      const [item] = key.split(' ', 1);
      return { item, student: key.slice(item.length + 1) };
    });
  }

  /** The edits that hold, in order, and those that met a decision which their author had not seen. */
  sorted(): { waiting: Pending[]; conflicts: Pending[] } {
    const all = [...this.edits.values()];
    const conflicts = new Set(all.flatMap(([first]) => this.replay(first).conflicts));
    return {
      waiting: all.flat().filter((edit) => !conflicts.has(edit)),
      conflicts: [...conflicts],
    };
  }

  /** Records an edit, joined to the one that it follows. */
  add({ student, item, rows, replaces }: Edit): void {
    const { isLive, newId, workAt } = this.options;
    const place = { student, item };
    const edit = { ...place, rows: rows.map(decisionOf), replaces };
    const { last, conflicts } = this.replay(place);
    const inFile = this.fileAt(place);
    // Each key that is typed into a conflict goes on with that conflict.
    const isFollowed = (one: Pending): boolean =>
      one.rows.length > 0 && outcomeOf(edit, one.rows) === 'applies';
    const earlier =
      outcomeOf(edit, last?.rows ?? inFile) === 'conflict' ? conflicts.find(isFollowed) : last;
    // The earlier edit may yet reach the file, or have reached it.
    const isOut = earlier && (isLive || earlier.isSaved);
    if (earlier)
      edit.replaces = [...earlier.replaces, ...(isOut ? earlier.rows.map(rowDigest) : [])];
    const isIdle = !isLive && haveSameRows(rows, inFile) && edit.replaces.length <= inFile.length;
    if (!isIdle) this.put({ ...edit, id: newId(), work: workAt(place), over: digestsOf(inFile) });
    if (earlier) this.drop([earlier]);
  }

  put(edit: Pending): void {
    this.options.shelf.set(PENDING_PREFIX + edit.id, JSON.stringify(edit));
    const others = (this.edits.get(keyOf(edit)) ?? []).filter(({ id }) => id !== edit.id);
    this.edits.set(
      keyOf(edit),
      [...others, edit].sort((a, b) => (a.id < b.id ? -1 : 1)),
    );
  }

  drop(edits: readonly Pending[]): void {
    for (const edit of edits) {
      this.options.shelf.remove(PENDING_PREFIX + edit.id);
      const others = (this.edits.get(keyOf(edit)) ?? []).filter(({ id }) => id !== edit.id);
      if (others.length > 0) this.edits.set(keyOf(edit), others);
      else this.edits.delete(keyOf(edit));
    }
  }

  private replay(place: Place): { last?: Pending; conflicts: Pending[] } {
    let last: Pending | undefined;
    const conflicts: Pending[] = [];
    for (const edit of this.edits.get(keyOf(place)) ?? []) {
      if (outcomeOf(edit, last?.rows ?? this.fileAt(place)) === 'conflict') conflicts.push(edit);
      else last = edit;
    }
    return { last, conflicts };
  }
}

const digestsOf = (rows: Decision[]): string => rows.map(rowDigest).sort().join();
