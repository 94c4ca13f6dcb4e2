import { groupBy } from '../../../core/common/group-by';
import { nameWithId, takeFreeId } from '../../../core/common/names';
import { flag, listing, note } from '../../../core/common/notes';
import type { Lateness, Note, StudentResult } from '../../../core/common/results';
import { byCodeUnits } from '../../../core/common/text';
import type { Say } from '../../../core/common/wording';
import { tabNotes } from '../sheets/choose-tab';
import type { Submission } from '../submissions/submission';
import { type Doubt, doubtFinder, possibleGroups } from './absences';
import { matchRoster, type RosterMatch } from './match-roster';
import { type Roster, type RosterEntry, rosterIdOf } from './roster';

/** Someone who gets a result, with or without a submission. */
export interface Enrolled
  extends Partial<Submission>, Pick<StudentResult, 'rosterId' | 'members' | 'marker'> {
  id: string;
  name: string;
  lateness?: Lateness;
  /** The ends of the extensions that Moodle granted, as its worksheet writes them. */
  extendedUntil?: string[];
  /** The due dates that Moodle's worksheet gives the student, or the members of the group. */
  ownDueDates?: string[];
  /** The roster has a status for the work, which would say so if it were late. */
  hasStatus?: boolean;
  /** What the roster says of their work. */
  notes?: Note[];
  /** Why they get no zero, although the download has no work of theirs. */
  doubt?: Doubt;
}

export interface EnrolledClass {
  submissions: Enrolled[];
  /** On the roster, with no submission. Sorted by id, which no submission shares. */
  absent: Enrolled[];
  notes: Note[];
}

interface Pair extends RosterMatch<Submission> {
  entry: RosterEntry;
}

/**
 * Gives submissions the roster's names, and finds who is on only one of the two sides.
 * `strays` names the files that may be work, but are nobody's.
 */
export function applyRoster(
  submissions: Submission[],
  roster: Roster,
  say: Say,
  strays: string[] = [],
): EnrolledClass {
  const matches = matchRoster(submissions, roster);
  const pairs = roster.entries.flatMap((entry): Pair[] => {
    const match = matches.get(entry);
    return match ? [{ entry, ...match }] : [];
  });
  const pairsOf = groupBy(pairs, ({ student }) => student);
  const unlisted = submissions.filter((submission) => !pairsOf.has(submission));
  const doubtOf = doubtFinder({ roster, matches, unlisted, strays });
  const taken = new Set(submissions.map(({ id }) => id));
  const missing = roster.entries
    .filter((entry) => !matches.has(entry) && !isTestStudent(entry, roster))
    .map((entry) => {
      const { id: rosterId, ...person } = personOf(entry);
      const absent: Enrolled = {
        id: takeFreeId(rosterId, taken),
        ...person,
        rosterId,
        ...markerOf([entry]),
      };
      const ownDueDates = entry.dueAt ? [entry.dueAt] : undefined;
      return { entry, absent: { ...absent, ownDueDates, doubt: doubtOf(entry) } };
    })
    .sort((left, right) => byCodeUnits(left.absent.id, right.absent.id));

  const notes = tabNotes(roster.sheet, say);
  const tell = (how: typeof note, key: string, names: string[]): void => {
    if (names.length > 0) notes.push(how(say, key, listing(names)));
  };
  const namesOf = (entries: { entry: RosterEntry }[]): string[] =>
    entries.map(({ entry }) => nameWithId(personOf(entry)));
  // Nothing in a file tells one old code page from another.
  if (roster.sheet.encoding === 'windows-1252') notes.push(note(say, 'gradebook.assumedEncoding'));
  for (const { entry, student } of pairs.filter(({ by }) => by === 'doubtful')) {
    const data = { id: student.id, name: student.name, row: entry.rows[0], rosterName: entry.name };
    notes.push(flag(say, 'gradebook.namesDiffer', data));
  }
  if (matches.size === 0) notes.push(flag(say, 'gradebook.nobodyMatches'));
  tell(flag, 'gradebook.notOnRoster', unlisted.map(nameWithId));
  tell(flag, 'gradebook.possibleGroups', possibleGroups({ matches }));
  tell(note, 'gradebook.drafts', namesOf(pairs.filter(({ entry }) => isUnfinished(entry))));
  const locked = [...pairs, ...missing].filter(({ entry }) => entry.status.isLocked);
  tell(flag, 'gradebook.lockedRows', namesOf(locked));
  return {
    submissions: submissions.map((one) => enrolled(one, pairsOf.get(one) ?? [], say)),
    absent: missing.map(({ absent }) => absent),
    notes,
  };
}

/** Names those with no submission, and says why any is left blank. An override settles a doubt. */
export function absenceNotes(
  absent: Pick<Enrolled, 'id' | 'name' | 'rosterId' | 'doubt'>[],
  isOverridden: (id: string) => boolean,
  say: Say,
): Note[] {
  const byDoubt = groupBy(absent, ({ id, doubt }) => (isOverridden(id) ? undefined : doubt));
  return [...byDoubt].map(([doubt, people]) => {
    const names = people.map(({ id, rosterId = id, name }) => nameWithId({ id: rosterId, name }));
    const key = doubt ? `gradebook.blank.${doubt}` : 'gradebook.handedInNothing';
    return note(say, key, listing(names));
  });
}

/** A submission with what the roster adds: its author's name, or its group's members. */
function enrolled(submission: Submission, pairs: Pair[], say: Say): Enrolled {
  if (pairs.length === 0) return submission;
  const entries = pairs.map(({ entry }) => entry);
  const late = submission.late || entries.some(({ status }) => status.isLate);
  const notes = entries.some(isUnfinished) ? [flag(say, 'gradebook.notFinal')] : [];
  const timing = {
    ...markerOf(entries),
    late,
    // The roster's time wins, so that the instructor can correct the download's.
    handedInAt:
      entries.find(({ submittedAt }) => submittedAt)?.submittedAt ?? submission.handedInAt,
    extendedUntil: entries.flatMap(({ status }) => status.extendedUntil ?? []),
    ownDueDates: entries.flatMap(({ dueAt }) => dueAt ?? []),
    hasStatus: entries.some(
      ({ status }) => status.state === 'submitted' && status.isLate !== undefined,
    ),
  };
  const [{ entry, by }] = pairs;
  if (by === 'group') {
    // An LMS drops signs from a group's name, so the roster's is the better one.
    const name = submission.origin ? entry.group : submission.name;
    return { ...submission, name, ...timing, notes, members: entries.map(personOf) };
  }
  const name = entry.name || submission.name;
  const email = entry.email || submission.email;
  return { ...submission, name, email, ...timing, notes, rosterId: rosterIdOf(entry) };
}

function personOf(entry: RosterEntry): Pick<Enrolled, 'id' | 'name' | 'email'> {
  const { name, email } = entry;
  const id = rosterIdOf(entry);
  return { id, name: name || id, ...(email && { email }) };
}

function markerOf(entries: RosterEntry[]): Pick<Enrolled, 'marker'> {
  const marker = entries.find((entry) => entry.marker)?.marker;
  return marker ? { marker } : {};
}

const isUnfinished = ({ status }: RosterEntry): boolean =>
  status.state === 'draft' || status.state === 'reopened';

/** Canvas adds this account to the gradebook once a teacher has tried the student view. */
const isTestStudent = ({ name }: RosterEntry, { kind }: Roster): boolean =>
  kind === 'canvas' && /^(?:test student|student test|étudiant test|test étudiant)$/i.test(name);
