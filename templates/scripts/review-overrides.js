/* global window, localStorage */
'use strict';

/**
 * The overrides in force, and the instructor's changes to them, which the browser keeps.
 * A decision is `{ mark, comment, file }`, as typed. Its place is a student's id and an exercise's.
 * Each change is kept with the work that it was made on, and shows on no other.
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

  constructor({ key, title, exercises, overrides, otherOverrides, students }) {
    this.storageKey = `montegrade-review-2-${key}`;
    this.olderKey = `montegrade-review-${key}`;
    this.title = title;
    this.exerciseIds = exercises.map(({ id }) => id);
    this.rows = overrides;
    this.otherRows = otherOverrides;
    /** For each student's id, a digest of each answer. That of a missing one is empty. */
    this.work = new Map(students.map(({ id, work }) => [id, work]));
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

  /** The digests of the work at a place: one answer, or all of them for a total. */
  workAt(place, work = this.work) {
    const [id, exercise] = JSON.parse(place);
    const digests = work.get(id);
    return String(exercise === null ? digests : digests?.[this.exerciseIds.indexOf(exercise)]);
  }

  /** Whether a class's work is this homework's, even if some have since handed in again. */
  isSameHomework(work) {
    let balance = 0;
    for (const [id, digests] of work) {
      digests.forEach((digest, at) => {
        const now = this.work.get(id)?.[at];
        if (digest && now) balance += digest === now ? 1 : -1;
      });
    }
    return balance >= 0;
  }

  /** The rounds that the browser keeps: each has a class's work, and the changes made on it. */
  readRounds() {
    try {
      const stored = JSON.parse(localStorage.getItem(this.storageKey));
      if (stored?.formatVersion === 2) return stored.rounds;
      // Version 1 recorded no work, so its changes go to the first page that is opened.
      const older = JSON.parse(localStorage.getItem(this.olderKey));
      if (older?.formatVersion === 1) return [{ ...older, work: [...this.work], isOlder: true }];
    } catch {
      this.isForgetful = true;
    }
    return [];
  }

  /**
   * Takes the changes that were made on this very work, and leaves the others in storage. A change
   * is dropped once the overrides in force are no longer those that it was made to.
   */
  load() {
    const rounds = this.readRounds().map((round) => {
      const work = new Map(round.work);
      const isSame = this.isSameHomework(work);
      const isOwn = ([place]) => isSame && this.workAt(place, work) === this.workAt(place);
      return {
        round,
        own: round.changes.filter(isOwn),
        others: round.changes.filter((one) => !isOwn(one)),
      };
    });
    const changes = rounds.flatMap(({ own }) => own);
    const isCurrent = ([place, { replaces }]) => replaces === this.meaning(this.inForce(place));
    this.changes = new Map(changes.filter(isCurrent));
    this.otherRounds = rounds
      .filter(({ others }) => others.length > 0)
      .map(({ round, others }) => ({ ...round, changes: others }));
    this.isSaved = rounds.every(({ round, own }) => own.length === 0 || round.isSaved);
    this.isOlder = rounds.some(({ round, own }) => own.length > 0 && round.isOlder);
    const isMigrating = rounds.some(({ round }) => round.formatVersion === 1);
    if (isMigrating || this.changes.size < changes.length) this.store(this.isSaved);
  }

  store(isSaved = false) {
    this.isSaved = isSaved;
    this.isOlder &&= this.changes.size > 0;
    const own = {
      work: [...this.work],
      changes: [...this.changes],
      isSaved,
      isOlder: this.isOlder,
    };
    const rounds = [...this.otherRounds, ...(this.changes.size > 0 ? [own] : [])];
    try {
      localStorage.setItem(this.storageKey, JSON.stringify({ formatVersion: 2, rounds }));
    } catch {
      this.isForgetful = true;
    }
  }

  /** The homework that a row in force is for. Blank if it may be another one. */
  assignmentOf({ assignment, exercise }) {
    const isKnown = (id) => id === undefined || id === 'late' || this.exerciseIds.includes(id);
    this.isMixed ??= this.rows.some((row) => !row.assignment && !isKnown(row.exercise));
    const isOurs = this.exerciseIds.includes(exercise) || !this.isMixed;
    return assignment ?? (isOurs ? this.title : '');
  }

  /** The whole overrides file: other homeworks' rows, those that were not changed, then the changes. */
  csv() {
    const kept = this.rows
      .filter((row) => !this.changes.has(this.placeOf(row.studentId, row.exercise)))
      .map((row) => ({ ...row, assignment: this.assignmentOf(row) }));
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
    const lines = [...this.otherRows, ...kept, ...changed].map((row) =>
      [
        text(row.student),
        text(row.exercise ?? 'total'),
        row.excused ? 'EX' : (row.points ?? ''),
        row.adjust > 0 ? `+${row.adjust}` : (row.adjust ?? ''),
        text(row.chosenFile),
        text(row.assignment ?? this.title),
        text(row.reason),
      ].join(','),
    );
    return ['\uFEFFstudent,exercise,points,adjust,file,assignment,reason', ...lines, ''].join(
      '\r\n',
    );
  }
};
