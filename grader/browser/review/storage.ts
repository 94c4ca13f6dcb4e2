import { digestOf } from '../../core/common/digest';
import { orNothing } from '../../core/common/errors';
import { type Pending, PendingEdits, type Shelf } from '../../core/overrides/pending-edits';
import { EVERYONE, type Place } from '../../core/overrides/rows';
import { data, reviewed } from './page';

/** One of the browser's stores. What it refuses is kept in memory, and is lost with the page. */
class BrowserShelf implements Shelf {
  private readonly refused = new Map<string, string>();

  constructor(private readonly store: () => Storage) {}

  get isForgetful(): boolean {
    return this.refused.size > 0;
  }

  keys(): string[] {
    return [
      ...new Set([...(orNothing(() => Object.keys(this.store())) ?? []), ...this.refused.keys()]),
    ];
  }

  get(key: string): string | null {
    return this.refused.get(key) ?? orNothing(() => this.store().getItem(key)) ?? null;
  }

  set(key: string, value: string): void {
    try {
      this.store().setItem(key, value);
      this.refused.delete(key);
    } catch {
      this.refused.set(key, value);
    }
  }

  remove(key: string): void {
    this.refused.delete(key);
    orNothing(() => this.store().removeItem(key));
  }
}

export const allTabs = new BrowserShelf(() => localStorage);
export const thisTab = new BrowserShelf(() => sessionStorage);

const submissions = data.people.flatMap(({ id, work }) =>
  work?.digest ? [[id, work.digest] as const] : [],
);

/** A name in a store for something that holds for this very work only. */
export const keyFor = (name: string): string => `montegrade-${name} ${classKey}`;
const classKey = digestOf(data.title, submissions).slice(0, 16);

// Enough for most of them to be unchanged, when some students have handed in again.
const WITNESSES = 9;

/** What an edit was made on. It has no seed and no language, so it outlives a change of either. */
interface Work {
  digest?: string;
  title: [language: string, title: string];
  /** Some students' ids, each with a digest of their work. */
  witnesses: (readonly [string, string])[];
}

function workAt(place: Place): Work {
  const work =
    place.student === EVERYONE
      ? undefined
      : (reviewed.answerAt(place) ?? reviewed.workOf(place.student));
  const witnesses = submissions.slice(0, WITNESSES);
  return { digest: work?.digest, title: [document.documentElement.lang, data.title], witnesses };
}

function isThisWork(edit: Pending): boolean {
  if (!reviewed.hasPlace(edit)) return false;
  const [then, now] = [edit.work as Work, workAt(edit)];
  const votes = then.witnesses.map(([id, digest]): number => {
    const present = reviewed.person(id)?.work?.digest;
    return present === undefined ? 0 : present === digest ? 1 : -1;
  });
  const isRetitled = then.title[0] === now.title[0] && then.title[1] !== now.title[1];
  // One answer may be the same in two homeworks, as a starter is, but most of a class's work is not.
  const isSameClass = votes.reduce((sum, vote) => sum + vote, 0) >= 0;
  return then.digest === now.digest && !isRetitled && isSameClass;
}

let serial = 0;
const tab = Math.random().toString(36).slice(2, 8);

export const pending = new PendingEdits({
  shelf: allTabs,
  isLive: data.live !== undefined,
  newId: () => `${Date.now()}-${String(serial++).padStart(7, '0')}-${tab}`,
  workAt,
  isThisWork,
});
