import { groupBy } from '../../common/group-by';
import { foldText } from '../../common/text';
import { looseId, nameKeys, namesOverlap, type Person } from './identity';
import type { Roster, RosterEntry } from './roster';

export interface RosterMatch<Student> {
  student: Student;
  /** `doubtful`: the ids are equal, but the names have nothing in common. */
  by: 'group' | 'id' | 'email' | 'name' | 'doubtful';
}

interface Rule {
  by: RosterMatch<Person>['by'];
  ofEntry(entry: RosterEntry): string[];
  ofStudent(student: Person): string[];
}

/** Pairs rows with students, surest rule first. A rule that fits two ways pairs no one. */
export function matchRoster<Student extends Person>(
  students: readonly Student[],
  roster: Roster,
): Map<RosterEntry, RosterMatch<Student>> {
  const matches = matchGroups(students, roster);
  for (const { by, ofEntry, ofStudent } of rulesFor(roster)) {
    const paired = new Set([...matches.values()].map(({ student }) => student));
    const free = students.filter((student) => !paired.has(student));
    const byKey = groupBy(
      free.flatMap((student) =>
        ofStudent(student)
          .filter(Boolean)
          .map((key) => ({ key, student })),
      ),
      ({ key }) => key,
    );
    const pairs = roster.entries
      .filter((entry) => !matches.has(entry))
      .flatMap((entry) => {
        const found = new Set(
          ofEntry(entry)
            .flatMap((key) => byKey.get(key) ?? [])
            .map(({ student }) => student),
        );
        return [...found].map((student) => ({ entry, student }));
      })
      .filter(({ entry, student }) => by !== 'id' || namesAgree(entry, student));
    const ofSameEntry = groupBy(pairs, ({ entry }) => entry);
    for (const [student, [{ entry }, rival]] of groupBy(pairs, (pair) => pair.student)) {
      if (!rival && ofSameEntry.get(entry)?.length === 1) matches.set(entry, { student, by });
    }
  }
  return matches;
}

function rulesFor({ kind }: Roster): Rule[] {
  // Where the download and the sheet use the same ids, one name with two ids is two people.
  const hasSheetsId = ({ id, email, feedbackFolder }: Person): boolean =>
    kind === 'moodle'
      ? feedbackFolder !== undefined
      : kind === 'canvas' && /^\d+$/.test(id) && !email;
  const allIds = ({ id, otherIds }: RosterEntry): string[] => [id, ...otherIds].map(looseId);
  return [
    { by: 'id', ofEntry: ({ id }) => [id], ofStudent: ({ id }) => [id] },
    { by: 'id', ofEntry: allIds, ofStudent: ({ id }) => [looseId(id)] },
    {
      by: 'email',
      ofEntry: ({ email, otherIds }) =>
        [email, email.replace(/@.*/, ''), ...otherIds.filter((id) => id.includes('@'))].map((key) =>
          key.toLowerCase(),
        ),
      ofStudent: ({ id, email = '' }) => [email.toLowerCase(), id.toLowerCase()],
    },
    {
      by: 'name',
      ofEntry: ({ name }) => nameKeys(name),
      ofStudent: (student) => (hasSheetsId(student) ? [] : nameKeys(student.name)),
    },
    { by: 'doubtful', ofEntry: allIds, ofStudent: ({ id }) => [looseId(id)] },
  ];
}

/** A school's student number can equal someone else's LMS id, so an id needs the name's support. */
function namesAgree(entry: RosterEntry, { id, name }: Person): boolean {
  const nameless = entry.name === '' || name === id || /^(?:anon|participant)\b/i.test(name);
  return nameless || namesOverlap(entry.name, name);
}

/** Comes first, because a Moodle group's id may equal the id of someone outside the group. */
function matchGroups<Student extends Person>(
  students: readonly Student[],
  { entries }: Roster,
): Map<RosterEntry, RosterMatch<Student>> {
  const byName = groupBy(students, ({ name }) => foldText(name));
  const matches = new Map<RosterEntry, RosterMatch<Student>>();
  const ids = new Set(entries.map(({ id }) => id));
  for (const entry of entries.filter(({ group }) => foldText(group) !== '')) {
    const [student, rival] = byName.get(foldText(entry.group)) ?? [];
    // A folder `2` is student 2's, even if the roster also has a tutorial group 2.
    const isSomeone = student && student.id === student.name && ids.has(student.id);
    if (student && !rival && !isSomeone) matches.set(entry, { student, by: 'group' });
  }
  return matches;
}
