import type { OverrideEntry } from '../../core/common/results';
import { asCellText, type Edit } from '../../core/overrides/edits';
import {
  type Decision,
  decisionOf,
  EVERYONE,
  keyOf,
  LATE,
  type Place,
  placeOf,
  saysNothing,
  TOTAL,
} from '../../core/overrides/rows';
import {
  markText,
  parseMark,
  type Typed,
  typedOf,
  withComment,
  withTyped,
} from '../../core/overrides/typed-decision';
import { CommentList } from './comment-list';
import { editOf, isQuestion, isReviewed, markIn, marksOf, markWithout } from './marking';
import type { Navigation } from './navigation';
import {
  button,
  byId,
  describe,
  fill,
  formatMark,
  key,
  make,
  markersOf,
  phrase,
  reviewed,
} from './page';
import { pending } from './storage';

// A longer list would push a dialog's buttons off the screen.
const NAMES_IN_A_QUESTION = 12;

/** The fields and buttons by which a marker decides on the answer that is shown. */
export class DecisionForm {
  readonly fields = {
    mark: make('input', { name: 'mark', size: 5 }),
    comment: make('input', { name: 'comment' }),
    file: make('select', { name: 'file' }),
  };
  readonly comments: CommentList;
  /** The file's rows that were decided on other work. */
  outdated: OverrideEntry[] = [];
  private readonly maximum = make('span', 'points');
  private readonly inForce = make('p', { id: 'in-force' });
  private readonly hint = make('p', { id: 'hint', className: 'quiet small', ariaLive: 'polite' });
  private readonly actions = make('div', 'actions');
  private readonly earlier = make('p', 'notice small');
  private readonly choice = make('label', {}, `${phrase('file')} `, key('f'), this.fields.file);
  /** The rows that the fields show. Another tab may have changed them since. */
  private seen: Decision[] = [];
  /** The fields that were typed in since this answer was shown. */
  private readonly typed = new Set<keyof Typed>();
  /** The mark as it was before the typing, which one that cannot be read leaves in force. */
  private markBefore = '';

  constructor(
    private readonly navigation: Navigation,
    private readonly commit: (edits: Edit[], isTyping?: boolean) => void,
  ) {
    const { mark, comment } = this.fields;
    this.comments = new CommentList((edits) => this.change(edits));
    mark.setAttribute('aria-describedby', 'hint');
    fill(
      byId('decision'),
      this.earlier,
      this.comments.element,
      make('label', {}, `${phrase('mark')} `, key('m'), make('span', 'field', mark, this.maximum)),
      make('label', 'wide', `${phrase('comment')} `, key('c'), comment),
      this.choice,
      this.inForce,
      this.actions,
      this.hint,
    );
    for (const field of Object.values(this.fields))
      field.addEventListener('input', () => this.record(field.name as keyof Typed));
  }

  private get place(): Place {
    return this.navigation.entry!;
  }

  get isMarkValid(): boolean {
    return parseMark(this.fields.mark.value, reviewed.maximumOf(this.place.item)) !== undefined;
  }

  /** For another answer. */
  open(): void {
    byId('decision').hidden = !this.navigation.entry;
    this.typed.clear();
    if (this.navigation.entry) this.drawFields();
    this.draw();
  }

  /** After any change. Fields that a marker is typing in are left alone. */
  draw(): void {
    if (!this.navigation.entry) return;
    const { place } = this;
    const isTyping = this.typed.size > 0 && document.activeElement?.matches('#decision input');
    const shown = (rows: Decision[]): string => JSON.stringify(typedOf(rows));
    const rows = pending.rowsAt(place);
    if (!isTyping && shown(rows) !== shown(this.seen)) {
      // What another tab has typed is not this marker's to give to a group.
      this.typed.clear();
      this.drawFields();
    } else if (!isTyping) this.seen = rows;
    this.fields.mark.placeholder = formatMark(markWithout(place));
    const marks = marksOf(place.student);
    const value = formatMark(markIn(marks, place.item));
    fill(
      this.inForce,
      make('span', 'quiet small', [phrase('inForce'), markersOf(rows)].filter(Boolean).join(' · ')),
      make('b', {}, value),
    );
    this.comments.draw(place);
    this.drawActions();
    this.drawEarlier();
    const isHidden = place.item !== TOTAL && marks.override && marks.override.adjust === undefined;
    const hints = [
      phrase(isQuestion(place) ? 'questionHint' : 'hint'),
      ...this.inherited(),
      isHidden && phrase('totalFixed'),
    ];
    this.tell(this.isMarkValid ? hints.filter(Boolean).join(' ') : phrase('badMark'));
    this.fields.mark.ariaInvalid = String(!this.isMarkValid);
  }

  tell(text: string): void {
    if (this.hint.textContent !== text) this.hint.textContent = text;
  }

  /** Records that the marker agrees with the mark, if nothing else is decided. */
  confirm(): void {
    const { place } = this;
    if (!isReviewed(place) && !reviewed.answerAt(place)?.written)
      this.change([editOf(place, [{ reason: '' }])]);
  }

  toggleReviewed(): void {
    const rows = pending.rowsAt(this.place);
    if (reviewed.answerAt(this.place)?.written) this.tell(phrase('needsMark'));
    else if (rows.length > 0 && rows.every(saysNothing)) this.change([editOf(this.place, [])]);
    else this.confirm();
  }

  toggleWaiver(): void {
    const place = { student: this.place.student, item: LATE };
    const isWaived = pending.rowsAt(place).length > 0;
    if (!reviewed.workOf(place.student).late || reviewed.item(LATE)) return;
    this.change([editOf(place, isWaived ? [] : [{ excused: true, reason: '' }])]);
  }

  /** Turns the typed comment and its points into one that a key gives to others. */
  makeReusable(): void {
    const rows = pending.rowsAt(this.place);
    const { mark, comment: reason } = typedOf(rows);
    if (!reason) return this.tell(phrase('needsComment'));
    // Of `10-1`, the deduction goes with the comment.
    const { adjust, ...setting } = parseMark(mark)!;
    const rest = withTyped(rows, { mark: adjust ? markText([setting]) : '', comment: '' });
    const comment: Decision = { ...(adjust ? { adjust } : setting), reason, reusable: true };
    this.change([editOf(this.place, withComment(rest, comment))]);
  }

  /**
   * Gives the whole group the mark or the comment that was just typed, and tells whether there was
   * one. A blank field changes nobody's, and another decision is replaced only on consent.
   */
  share(): boolean {
    if (!this.isMarkValid) return false;
    const { mark, comment } = this.fields;
    const values = { mark: markText([parseMark(mark.value)!]), comment: asCellText(comment.value) };
    const names = (['mark', 'comment'] as const).filter(
      (name) => this.typed.has(name) && values[name],
    );
    if (names.length === 0) {
      this.tell(phrase('nothingTyped'));
      return false;
    }
    const own = typedOf(pending.rowsAt(this.place));
    const heldAt = (place: Place): Typed => {
      const rows = pending.rowsAt(place);
      return {
        ...typedOf(rows),
        ...(rows.some(({ reusable }) => reusable) && { mark: markText(rows) }),
      };
    };
    const others = this.sharers().filter((one) => one !== this.place);
    const decided = others.filter((one) =>
      names.some((name) => ![own[name], ''].includes(heldAt(one)[name])),
    );
    const lines = decided
      .slice(0, NAMES_IN_A_QUESTION)
      .map((one) =>
        [reviewed.person(one.student)!.name, ...names.map((name) => heldAt(one)[name])]
          .filter(Boolean)
          .join(' · '),
      );
    if (decided.length > lines.length) lines.push(`… +${decided.length - lines.length}`);
    const replaces =
      decided.length === 0 || window.confirm([phrase('replace'), '', ...lines].join('\n'));
    const shared = Object.fromEntries(names.map((name) => [name, values[name]]));
    const given = others.filter((one) => replaces || !decided.includes(one));
    this.change(given.map((one) => editOf(one, withTyped(pending.rowsAt(one), shared))));
    return true;
  }

  /** A member has what their group is given, and must not get it twice. */
  private sharers(): Place[] {
    const entries = this.navigation.group!.entries.filter(({ item }) => item === this.place.item);
    const ids = new Set(entries.map(({ student }) => student));
    return entries.filter(({ student }) => !ids.has(reviewed.person(student)!.groupId!));
  }

  private change(edits: Edit[]): void {
    this.typed.clear();
    this.commit(edits);
    this.drawFields();
  }

  /** Keeps what is typed at once. */
  private record(name: keyof Typed): void {
    const isTyping = this.typed.size > 0;
    this.typed.add(name);
    const value = name === 'mark' && !this.isMarkValid ? this.markBefore : this.fields[name].value;
    const edit = editOf(this.place, withTyped(this.seen, { [name]: value }), this.seen);
    this.seen = edit.rows;
    this.commit([edit], isTyping);
  }

  private drawFields(): void {
    const { place, fields } = this;
    this.seen = pending.rowsAt(place);
    const { mark, comment, file } = typedOf(this.seen);
    fields.mark.value = this.markBefore = mark;
    fields.comment.value = comment;
    const files = [...new Set([file, ...(reviewed.answerAt(place)?.files ?? [])])].filter(Boolean);
    fill(
      fields.file,
      make('option', { value: '' }, phrase('usualFile')),
      ...files.map((value) => make('option', { value }, value)),
    );
    fields.file.value = file;
    this.choice.hidden = files.length === 0;
    this.maximum.textContent = ` / ${formatMark({ score: reviewed.maximumOf(place.item) })}`;
  }

  private drawActions(): void {
    const { place } = this;
    const action = (
      id: string,
      label: string,
      name: string,
      act: () => void,
      isOn?: boolean,
    ): HTMLElement => {
      // One that is redrawn under a press or the focus would lose it.
      const made = document.getElementById(id) ?? Object.assign(button('', act), { id });
      if (made.firstChild?.textContent !== `${label} `) fill(made, `${label} `, key(name));
      if (isOn !== undefined) made.ariaPressed = String(isOn);
      return made.isConnected ? made : this.actions.appendChild(made);
    };
    const isWaived = pending.rowsAt({ ...place, item: LATE }).length > 0;
    action('reviewed', phrase('reviewed'), 'x', () => this.toggleReviewed(), isReviewed(place));
    action('share', `${phrase('share')} (${this.sharers().length})`, 'a', () => this.share());
    action('reuse', phrase('makeReusable'), 'r', () => this.makeReusable());
    action('waive', phrase('waive'), 'w', () => this.toggleWaiver(), isWaived).hidden =
      !reviewed.workOf(place.student).late;
  }

  /** The rows of the student's group, and those for everyone. */
  private inherited(): string[] {
    const { student, item } = this.place;
    const owners = [
      ['inherited', reviewed.person(student)!.groupId],
      ['everyone', EVERYONE],
    ] as const;
    return owners.flatMap(([name, owner]) => {
      const rows = owner === undefined ? [] : pending.rowsAt({ student: owner, item });
      return rows.every(saysNothing) ? [] : [`${phrase(name)} ${describe(rows)}.`];
    });
  }

  /** Offers what was decided before the student handed in again. */
  private drawEarlier(): void {
    const places = [
      this.place,
      ...(this.place.item === TOTAL ? [{ ...this.place, item: LATE }] : []),
    ];
    const offers = places.flatMap((place) => {
      const all = this.outdated.filter(
        (row) => keyOf(placeOf(row)) === keyOf(place) && !saysNothing(row),
      );
      const rows = all.filter(({ work }) => work === all.at(-1)!.work).map(decisionOf);
      if (rows.length === 0 || pending.rowsAt(place).length > 0) return [];
      const text = place.item === LATE ? phrase('waived') : describe(rows);
      return [
        `${phrase('earlier')} ${text} `,
        button('', () => this.change([editOf(place, rows)]), phrase('useIt')),
      ];
    });
    fill(this.earlier, ...offers);
    this.earlier.hidden = offers.length === 0;
  }
}
