import { nameWithId, takeFreeId } from '../../common/names';
import type { Note } from '../../common/results';
import { byCodeUnits } from '../../common/text';
import type { Say } from '../../common/wording';
import { flag, listing, note } from '../../input/submissions/notes';
import type { Submission } from '../../input/submissions/submission';
import type { Person } from './identity';
import { matchRoster } from './match-roster';
import type { Roster, RosterEntry } from './roster';

export interface EnrolledClass {
  submissions: Submission[];
  /** On the roster, with no submission. Sorted by id, which no submission shares. */
  absent: Pick<Person, 'id' | 'name' | 'email'>[];
  notes: Note[];
}

/** Gives submissions the roster's names, and finds who is on only one of the two sides. */
export function applyRoster(submissions: Submission[], roster: Roster, say: Say): EnrolledClass {
  const matches = matchRoster(submissions, roster);
  const enrolled = new Map<Submission, Submission>();
  const notes: Note[] = [];
  // Nothing in a file tells one old code page from another.
  if (roster.sheet.encoding === 'windows-1252') notes.push(note(say, 'gradebook.assumedEncoding'));
  for (const [entry, { student, by }] of matches) {
    const late = (enrolled.get(student) ?? student).late || entry.late;
    const email = entry.email || student.email;
    const identity =
      by === 'group' ? {} : { name: entry.name || student.name, ...(email && { email }) };
    enrolled.set(student, { ...student, ...identity, late });
    if (by !== 'doubtful') continue;
    const { id, name } = student;
    notes.push(
      flag(say, 'gradebook.namesDiffer', { id, name, row: entry.rows[0], rosterName: entry.name }),
    );
  }

  const unlisted = submissions.filter((submission) => !enrolled.has(submission));
  const missing = roster.entries.filter(
    (entry) => !matches.has(entry) && !isTestStudent(entry, roster),
  );
  const absent = withIds(missing, submissions);
  if (matches.size === 0) notes.push(flag(say, 'gradebook.nobodyMatches'));
  if (unlisted.length > 0)
    notes.push(flag(say, 'gradebook.notOnRoster', listing(unlisted.map(nameWithId))));
  if (absent.length > 0)
    notes.push(note(say, 'gradebook.handedInNothing', listing(absent.map(nameWithId))));
  return {
    submissions: submissions.map((submission) => enrolled.get(submission) ?? submission),
    absent,
    notes,
  };
}

/** Canvas adds this account to the gradebook once a teacher has tried the student view. */
const isTestStudent = ({ name }: RosterEntry, { kind }: Roster): boolean =>
  kind === 'canvas' && /^(?:test student|student test|étudiant test|test étudiant)$/i.test(name);

function withIds(entries: RosterEntry[], submissions: Submission[]): EnrolledClass['absent'] {
  const taken = new Set(submissions.map(({ id }) => id));
  const people = entries.map(({ id, otherIds, name, email }) => {
    const wanted = id || otherIds[0] || email || name;
    return { id: takeFreeId(wanted, taken), name: name || wanted, ...(email && { email }) };
  });
  return people.sort((left, right) => byCodeUnits(left.id, right.id));
}
