import type { AssignmentFile } from '../../../core/common/assignment';
import { UsageError } from '../../../core/common/errors';
import { flag } from '../../../core/common/notes';
import type { Lateness, Note } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { type DateOrder, isoTime, luxon, readTime, statedZone } from './times';

export const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** An assignment's deadline, and what it costs to miss it. */
export interface Deadline {
  /** In milliseconds since 1970. */
  due: number;
  zone: string;
  graceMinutes: number;
  sharePerDay: number;
}

/** Nothing if the assignment has no `due`. The machine's own time zone is never used. */
export function deadlineOf(assignment: AssignmentFile): Deadline | undefined {
  const { due, timeZone, graceMinutes = 0, latePenaltyPerDay = 0 } = assignment;
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw new UsageError('deadlines.badZone', { timeZone });
  }
  if (due === undefined) {
    const fields = ['latePenaltyPerDay', 'graceMinutes', 'extensions'] as const;
    const field = fields.find((name) => assignment[name]);
    if (field) throw new UsageError('deadlines.needDue', { field });
    return undefined;
  }
  const zone = timeZone ?? statedZone(due);
  if (zone === undefined) throw new UsageError('deadlines.needZone');
  const time = readTime(due, zone);
  if (typeof time === 'string') throw new UsageError('deadlines.badDue', { due, problem: time });
  return { due: time.latest, zone, graceMinutes, sharePerDay: latePenaltyPerDay };
}

/** Abbreviations are refused: `EST` has no summer time, and `BST` means Bangladesh. */
function isTimeZone(name: string): boolean {
  return /\/|^(?:UTC|GMT)/i.test(name) && luxon().Info.normalizeZone(name).isValid;
}

export interface Handing {
  /** As the LMS or the roster writes it. */
  handedInAt?: string;
  dateOrder?: DateOrder;
  /** The student's own deadline in the LMS. It counts only if it is the latest. */
  granted?: number;
  /** The same, in the sheet of extensions, of which the LMS does not know. */
  listed?: number;
  /** How far the clocks went back since the deadline, in milliseconds, if its zone cannot tell. */
  clockChange?: number;
  /** Whether the LMS calls the work late. Absent if it does not say. */
  isCalledLate?: boolean;
}

/**
 * Whether work is late, and by how many days. A doubt costs no day, and is flagged. Where the LMS
 * disagrees with a time that is clear, the time decides, and that is flagged too.
 */
export function judgeLateness(
  deadline: Deadline,
  { handedInAt, dateOrder, granted, listed, clockChange = 0, isCalledLate }: Handing,
  say: Say,
): { late?: Lateness; notes: Note[] } {
  const { zone, sharePerDay } = deadline;
  const sharedDue = Math.max(deadline.due, granted ?? -Infinity);
  const due = Math.max(sharedDue, listed ?? -Infinity);
  const time = handedInAt ? readTime(handedInAt, zone, dateOrder) : undefined;
  const daysAt = (moment: number): number => daysLate(moment, { ...deadline, due });
  if (typeof time === 'object' && daysAt(time.earliest) === daysAt(time.latest)) {
    const counted = daysAt(time.earliest);
    if (counted === 0) {
      // The grace and the sheet of extensions are the instructor's own departures from the LMS.
      const isExplained = time.latest > sharedDue;
      return { notes: isCalledLate && !isExplained ? [flag(say, 'deadlines.calledLate')] : [] };
    }
    const onTheClock = Math.max(1, daysAt(time.earliest - clockChange));
    const days = Math.min(counted, onTheClock);
    const notes = [
      ...(isCalledLate === false ? [flag(say, 'deadlines.ownDeadline')] : []),
      ...(counted === onTheClock ? [] : [flag(say, 'deadlines.clocksChanged')]),
    ];
    const times = { due: isoTime(due, zone), handedInAt: isoTime(time.earliest, zone) };
    return { late: { penalty: 0, days, sharePerDay, ...times }, notes };
  }
  if (time === undefined && isCalledLate === false) return { notes: [] };
  const key = time === undefined ? 'deadlines.timeUnknown' : 'deadlines.timeUnclear';
  const late = isCalledLate && listed === undefined ? { penalty: 0 } : undefined;
  return { late, notes: [flag(say, key, { time: handedInAt })] };
}

/** The days begun since the deadline. Each ends at the deadline's hour on the local clock. */
function daysLate(moment: number, { due, zone, graceMinutes }: Deadline): number {
  // Deadlines are set to the minute, so 23:59:30 meets one of 23:59.
  const minutesAfter = (limit: number): number => Math.floor((moment - limit) / MINUTE);
  if (minutesAfter(due) <= graceMinutes) return 0;
  const start = luxon().DateTime.fromMillis(due, { zone });
  let days = Math.max(1, Math.floor((moment - due) / DAY));
  while (minutesAfter(start.plus({ days }).toMillis()) > 0) days++;
  return days;
}
