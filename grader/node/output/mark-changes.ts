import { nameWithId } from '../../core/common/names';
import type { Say } from '../../core/common/wording';
import { formatMark } from '../../core/report/verdict';
import type { ClassRecord, StudentRecord } from './run-record';

/** A line for each student whose mark differs from an earlier run's, with the reasons. */
export function describeChanges(before: ClassRecord, now: ClassRecord, say: Say): string[] {
  const earlier = new Map(before.students.map((student) => [student.id, student]));
  const present = new Set(now.students.map(({ id }) => id));
  const line = (from?: StudentRecord, to?: StudentRecord, reasons: string[] = []): string =>
    say('changes.student', {
      student: nameWithId((to ?? from)!),
      before: markText(from?.score, say),
      after: markText(to?.score, say),
      reasons: reasons.join(say('changes.separator') + ' '),
    });
  const changed = now.students.flatMap((student) => {
    const old = earlier.get(student.id);
    if (!old) return [line(undefined, student, [say('changes.newStudent')])];
    if (old.score === student.score && changedExercises(old, student).length === 0) return [];
    const reasons = [
      ...overrideReasons(old, student, say),
      ...workReasons(old, student, causeInCommon(before, now), say),
      ...(old.penalty === student.penalty
        ? []
        : [say('changes.penalty', { before: old.penalty, after: student.penalty })]),
    ];
    return [line(old, student, reasons.length > 0 ? reasons : [say('changes.exercises')])];
  });
  const gone = before.students.filter(({ id }) => !present.has(id));
  return [...changed, ...gone.map((old) => line(old, undefined, [say('changes.goneStudent')]))];
}

function markText(score: number | null | undefined, say: Say): string {
  return typeof score === 'number' ? formatMark(score, say) : say('changes.noMark');
}

/** Among those of both runs. */
function changedExercises(before: StudentRecord, now: StudentRecord): string[] {
  return Object.keys(now.scores).filter(
    (id) => Object.hasOwn(before.scores, id) && before.scores[id] !== now.scores[id],
  );
}

function overrideReasons(before: StudentRecord, now: StudentRecord, say: Say): string[] {
  return Object.keys({ ...before.overrides, ...now.overrides }).flatMap((id) => {
    if (!Object.hasOwn(now.overrides, id)) return [say('changes.overrideGone', { id })];
    if (!Object.hasOwn(before.overrides, id)) return [say('changes.overrideNew', { id })];
    return before.overrides[id] === now.overrides[id]
      ? []
      : [say('changes.overrideChanged', { id })];
  });
}

/** Why the computed marks differ. `fallback` is the phrase for work that has not changed. */
function workReasons(
  before: StudentRecord,
  now: StudentRecord,
  fallback: string,
  say: Say,
): string[] {
  if (now.withheld && !before.withheld) return [say('changes.withheld')];
  if (now.submitted !== before.submitted) {
    return [say(now.submitted ? 'changes.workArrived' : 'changes.workGone')];
  }
  const ids = changedExercises(before, now).filter(
    (id) => !Object.hasOwn({ ...before.overrides, ...now.overrides }, id),
  );
  if (ids.length === 0) {
    const isSettled = before.withheld && !now.withheld && Object.keys(now.overrides).length === 0;
    return isSettled ? [say('changes.settled')] : [];
  }
  if (ids.some((id) => before.scores[id] === null || now.scores[id] === null)) {
    return [say('changes.fault', { ids })];
  }
  const isUnknown = fallback === 'changes.workOrGrader';
  return [say(!isUnknown && before.work !== now.work ? 'changes.work' : fallback, { ids })];
}

/** The phrase for what, other than a student's work, could change their marks. */
function causeInCommon(before: ClassRecord, now: ClassRecord): string {
  if (before.source === undefined || now.source === undefined) return 'changes.workOrGrader';
  const isRescaled = Object.keys(now.points).some(
    (id) => Object.hasOwn(before.points, id) && before.points[id] !== now.points[id],
  );
  if (isRescaled) return 'changes.points';
  if (before.seedDigest !== now.seedDigest) return 'changes.seed';
  return before.fingerprint === now.fingerprint ? 'changes.limits' : 'changes.settings';
}
