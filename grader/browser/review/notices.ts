import { type Edit, haveSameRows } from '../../core/overrides/edits';
import type { Pending } from '../../core/overrides/pending-edits';
import { keyOf, LATE, type Place, rowDigest, TOTAL } from '../../core/overrides/rows';
import type { Keeper } from './keeper';
import { button, byId, describe, fill, make, phrase, reviewed } from './page';
import { pending } from './storage';

// More would push the answer off the screen. They show as the first ones are settled.
const MOST_LISTED = 20;

/** A decision that is not in force, and that a marker must keep or let go. */
interface Conflict {
  edit: Edit;
  label: string;
  /** Absent if the decision had reached the file. */
  waiting?: Pending;
  isRefused?: boolean;
}

/** What stands above the answer: conflicts, decisions that were set aside, and messages. */
export class Notices {
  private readonly element = make('div', { id: 'notices' });
  private message = '';
  private drawn = '';

  constructor(
    private readonly keeper: Keeper,
    private readonly commit: (edits: Edit[]) => void,
    private readonly goTo: (place: Place) => void,
  ) {
    byId('reading').before(this.element);
  }

  /** Shown until it is dismissed. */
  tell(message: string): void {
    this.message = message;
    this.draw();
  }

  conflicts(): Conflict[] {
    const { refusals, missing } = this.keeper;
    const { waiting, conflicts } = pending.sorted();
    const busy = new Set(waiting.map(keyOf));
    return [
      ...conflicts.map((edit) => ({ edit, waiting: edit, label: phrase('yours') })),
      ...waiting
        .filter(({ id }) => refusals.has(id))
        .map((edit) => ({ edit, waiting: edit, label: refusals.get(edit.id)!, isRefused: true })),
      ...missing
        .filter((edit) => !busy.has(keyOf(edit)))
        .map((edit) => ({ edit, label: phrase('changedOutside') })),
    ];
  }

  draw(): void {
    const conflicts = this.conflicts();
    const { notices } = this.keeper;
    const inForce = conflicts.map(({ edit }) => pending.rowsAt(edit));
    const state = JSON.stringify([conflicts, inForce, pending.setAside, notices, this.message]);
    if (this.drawn === state) return;
    this.drawn = state;
    const dismiss = Object.assign(
      button('', () => this.tell(''), '×'),
      { ariaLabel: phrase('dismiss') },
    );
    fill(
      this.element,
      this.message &&
        make('p', { className: 'notice', role: 'alert' }, `${this.message} `, dismiss),
      conflicts.length > 0 && this.conflictsView(conflicts),
      pending.setAside.length > 0 && this.setAsideView(pending.setAside),
      notices.length > 0 &&
        make(
          'details',
          'notice',
          make('summary', {}, phrase('fileNotes', { count: notices.length })),
          ...notices.map((text) => make('p', 'message', text)),
        ),
    );
  }

  private conflictsView(conflicts: Conflict[]): HTMLElement {
    const lines = conflicts.slice(0, MOST_LISTED).map((conflict) => {
      const { edit, label, isRefused } = conflict;
      const place = button('link', () => this.goTo(edit), nameOf(edit));
      const keep = button(
        'keep',
        () => this.settle([conflict], false),
        phrase(isRefused ? 'discard' : 'keep'),
      );
      if (isRefused)
        return make('li', {}, place, make('span', {}, `${describe(edit.rows)}. ${label}`, keep));
      return make(
        'li',
        {},
        place,
        make('span', {}, `${phrase('inFile')} ${describe(pending.rowsAt(edit))}`, keep),
        make(
          'span',
          {},
          `${label} ${describe(edit.rows)}`,
          button('use', () => this.settle([conflict], true), phrase('restore')),
        ),
      );
    });
    const all = (name: 'keepAll' | 'restoreAll'): HTMLElement | false =>
      conflicts.length > 1 &&
      button('', () => this.settle(conflicts, name === 'restoreAll'), phrase(name));
    const heading = make(
      'p',
      'actions',
      make('b', { role: 'alert' }, phrase('conflicts', { count: conflicts.length })),
      all('keepAll'),
      all('restoreAll'),
    );
    return make('div', { id: 'conflicts', className: 'notice' }, heading, make('ul', {}, ...lines));
  }

  private settle(conflicts: Conflict[], isUsed: boolean): void {
    pending.drop(conflicts.flatMap(({ waiting }) => waiting ?? []));
    const edits = conflicts.flatMap(({ edit, waiting, isRefused }) => {
      const now = pending.rowsAt(edit);
      const replaces = now.map(rowDigest);
      if (isUsed && !isRefused && !haveSameRows(edit.rows, now)) return [{ ...edit, replaces }];
      // The server is told that the file's rows are agreed.
      if (!waiting) pending.add({ ...edit, rows: now, replaces });
      return [];
    });
    this.commit(edits);
  }

  private setAsideView(edits: Pending[]): HTMLElement {
    const release = (some: Pending[], isUsed: boolean): void => {
      pending.drop(some);
      pending.load();
      this.commit(isUsed ? some : []);
    };
    const lines = edits.slice(0, MOST_LISTED).map((edit) => {
      const use =
        reviewed.hasPlace(edit) && button('', () => release([edit], true), phrase('useIt'));
      return make(
        'li',
        {},
        make('b', {}, nameOf(edit)),
        make(
          'span',
          {},
          describe(edit.rows),
          use,
          button('', () => release([edit], false), phrase('discard')),
        ),
      );
    });
    const summary = make('summary', {}, `${phrase('otherWork')} ${edits.length}`);
    return make(
      'details',
      { id: 'set-aside', className: 'notice' },
      summary,
      make('ul', {}, ...lines),
    );
  }
}

function nameOf({ student, item }: Place): string {
  const what =
    reviewed.item(item)?.id ??
    (item === LATE ? phrase('penalty') : item === TOTAL ? phrase('total') : item);
  return `${reviewed.person(student)?.name ?? student} · ${what}`;
}
