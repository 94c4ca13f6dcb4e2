/* global window, localStorage */
'use strict';

/**
 * The overrides in force, and the instructor's changes to them, which the browser keeps.
 * A decision is `{ mark, comment, file }`, as typed. Its place is a student's id and an exercise's.
 */
window.Overrides = class Overrides {
  static BLANK = { mark: '', comment: '', file: '' };

  /** `7` sets a mark, `+1` and `-1` adjust it, and `EX` excuses. Nothing if it is none of these. */
  static parseMark(text, maximum = Infinity) {
    const plain = text.replace(/\s/g, '').replace(',', '.').replace('−', '-');
    if (plain === '') return {};
    if (/^ex$/i.test(plain)) return { excused: true };
    if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) || Math.abs(plain) > maximum) return undefined;
    return /^[-+]/.test(plain) ? { adjust: Number(plain) } : { points: Number(plain) };
  }

  constructor({ key, overrides, students }) {
    this.storageKey = `montegrade-review-${key}`;
    this.rows = overrides;
    this.names = new Map(students.map(({ id, written }) => [id, written]));
    this.rowsAt = new Map();
    for (const row of overrides) {
      const place = this.placeOf(row.studentId, row.exercise);
      this.rowsAt.set(place, [...(this.rowsAt.get(place) ?? []), row]);
    }
    this.history = [];
    this.load();
  }

  placeOf(studentId, exercise) {
    return JSON.stringify([studentId ?? null, exercise ?? null]);
  }

  /** The rows in force at a place, as one decision. */
  inForce(place) {
    const rows = this.rowsAt.get(place) ?? [];
    const set = rows.find((row) => row.excused || row.points !== undefined);
    const adjust = rows.reduce((sum, row) => sum + (row.adjust ?? 0), 0);
    const tidy = (value) => String(Number(value.toPrecision(12)));
    let mark = '';
    if (set) mark = set.excused ? 'EX' : tidy(Math.max(0, set.points + adjust));
    else if (rows.some((row) => row.adjust !== undefined))
      mark = (adjust < 0 ? '' : '+') + tidy(adjust);
    const comment = [...new Set(rows.map((row) => row.reason).filter(Boolean))].join(' · ');
    return { mark, comment, file: rows.find((row) => row.chosenFile)?.chosenFile ?? '' };
  }

  at(place) {
    return this.changes.get(place)?.decision ?? this.inForce(place);
  }

  /** Equal for two decisions that give the same rows. */
  meaning({ mark, comment, file }) {
    return JSON.stringify([Overrides.parseMark(mark), comment.replace(/\s+/g, ' ').trim(), file]);
  }

  /** Starts a step that `undo` takes back. */
  remember() {
    this.history.push(new Map(this.changes));
  }

  undo() {
    this.changes = this.history.pop() ?? this.changes;
    this.store();
  }

  /** Gives each place the decision that `decide` makes from its present one. */
  change(places, decide) {
    for (const place of places) {
      const decision = decide(this.at(place));
      const replaces = this.meaning(this.inForce(place));
      if (this.meaning(decision) === replaces) this.changes.delete(place);
      else this.changes.set(place, { decision, replaces });
    }
    this.store();
  }

  /** A change is dropped once the overrides in force are no longer those that it was made to. */
  load() {
    let stored = {};
    try {
      stored = JSON.parse(localStorage.getItem(this.storageKey)) ?? {};
    } catch {
      this.isForgetful = true;
    }
    const changes = stored.formatVersion === 1 ? stored.changes : [];
    const isCurrent = ([place, { replaces }]) => replaces === this.meaning(this.inForce(place));
    this.changes = new Map(changes.filter(isCurrent));
    this.isSaved = Boolean(stored.isSaved);
    if (this.changes.size < changes.length) this.store(this.isSaved);
  }

  store(isSaved = false) {
    this.isSaved = isSaved;
    try {
      const stored = { formatVersion: 1, changes: [...this.changes], isSaved };
      localStorage.setItem(this.storageKey, JSON.stringify(stored));
    } catch {
      this.isForgetful = true;
    }
  }

  /** The whole overrides file: the rows that were not changed, then the changes. */
  csv() {
    const kept = this.rows.filter(
      (row) => !this.changes.has(this.placeOf(row.studentId, row.exercise)),
    );
    const changed = [...this.changes].flatMap(([place, { decision }]) => {
      const [id, exercise] = JSON.parse(place);
      if (!this.names.has(id) || this.meaning(decision) === this.meaning(Overrides.BLANK))
        return [];
      const student = this.names.get(id);
      const mark = Overrides.parseMark(decision.mark);
      return [{ student, exercise, ...mark, chosenFile: decision.file, reason: decision.comment }];
    });
    // A spreadsheet must not take anyone's words for a formula. `grade` drops the apostrophe.
    const text = (value = '') => {
      const safe = value.trim().replace(/^(?=[-=+@＝＋－＠]|'[-=+@\d]|".*"$)/, "'");
      return `"${safe.replaceAll('"', '""')}"`;
    };
    const lines = [...kept, ...changed].map((row) =>
      [
        text(row.student),
        text(row.exercise ?? 'total'),
        row.excused ? 'EX' : (row.points ?? ''),
        row.adjust > 0 ? `+${row.adjust}` : (row.adjust ?? ''),
        text(row.chosenFile),
        text(row.reason),
      ].join(','),
    );
    return ['\uFEFFstudent,exercise,points,adjust,file,reason', ...lines, ''].join('\r\n');
  }
};
