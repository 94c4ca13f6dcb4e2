import { groupBy } from '../../../core/common/group-by';
import { foldText } from '../../../core/common/text';
import {
  isAnonymous,
  isSameName,
  looseId,
  nameKeys,
  namesAgree,
  namesOverlap,
  type Person,
  runTogether,
} from './identity';
import type { Roster, RosterEntry } from './roster';

export interface RosterMatch<Student> {
  student: Student;
  /**
   * `member`: Canvas gives this person's id, under what may be a group's name.
   * `doubtful`: the ids are equal, but the names differ.
   */
  by: 'group' | 'id' | 'email' | 'name' | 'member' | 'doubtful';
}

interface Rule {
  by: RosterMatch<Person>['by'];
  ofEntry(entry: RosterEntry): string[];
  ofStudent(student: Person): string[];
  accepts?(entry: RosterEntry, student: Person): boolean;
}

/** Pairs rows with students, surest rule first. A rule that fits two ways pairs no one. */
export function matchRoster<Student extends Person>(
  students: readonly Student[],
  roster: Roster,
): Map<RosterEntry, RosterMatch<Student>> {
  const shortNames = repositoryOwners(students, roster);
  const matches = matchGroups(students, roster, shortNames);
  for (const rule of rulesFor(roster, shortNames)) {
    const paired = new Set([...matches.values()].map(({ student }) => student));
    const free = students.filter((student) => !paired.has(student));
    // A namesake who is already paired may have handed in twice, so they still count as a rival.
    const entries = roster.entries.filter((entry) => rule.by === 'name' || !matches.has(entry));
    for (const [entry, student] of uniquePairs<RosterEntry, Student>(entries, free, rule)) {
      if (!matches.has(entry)) matches.set(entry, { student, by: rule.by });
    }
  }
  return matches;
}

/** The pairs that share a key, less those whose entry or student is also in another pair. */
function uniquePairs<Entry, Student>(
  entries: readonly Entry[],
  students: readonly Student[],
  rule: {
    ofEntry(entry: Entry): string[];
    ofStudent(student: Student): string[];
    accepts?(entry: Entry, student: Student): boolean;
  },
): Map<Entry, Student> {
  const keyed = students.flatMap((student) =>
    rule.ofStudent(student).flatMap((key) => (key ? [{ key, student }] : [])),
  );
  const byKey = groupBy(keyed, ({ key }) => key);
  const pairs = entries.flatMap((entry) => {
    const found = rule.ofEntry(entry).flatMap((key) => byKey.get(key) ?? []);
    return [...new Set(found.map(({ student }) => student))]
      .filter((student) => rule.accepts?.(entry, student) ?? true)
      .map((student) => ({ entry, student }));
  });
  const byEntry = groupBy(pairs, ({ entry }) => entry);
  const byStudent = groupBy(pairs, ({ student }) => student);
  return new Map(
    pairs
      .filter(({ entry }) => byEntry.get(entry)!.length === 1)
      .filter(({ student }) => byStudent.get(student)!.length === 1)
      .map(({ entry, student }) => [entry, student]),
  );
}

/** These systems number people in their own way, which a school's numbers may equal by chance. */
const hasLmsNumber = ({ origin }: Person): boolean =>
  origin === 'moodle' || origin === 'canvas' || origin === 'brightspace';

/** The download and the sheet use the same ids. Brightspace's sheet has other ids than its zip. */
const sharesIds = ({ origin }: Person, { kind }: Roster): boolean =>
  origin === kind && kind !== 'brightspace';

const allIds = ({ id, otherIds }: RosterEntry): string[] =>
  [id, ...otherIds].filter(Boolean).map(looseId);

function rulesFor(roster: Roster, shortNames: Map<Person, string>): Rule[] {
  const { kind } = roster;
  const accepts = (entry: RosterEntry, student: Person): boolean => idHolds(entry, student, roster);
  const mainId = {
    ofEntry: ({ id }: RosterEntry) => [looseId(id)],
    ofStudent: ({ id }: Person) => [looseId(id)],
  };
  const anyId = {
    ofEntry: allIds,
    ofStudent: (student: Person) => (sharesIds(student, roster) ? [] : [looseId(student.id)]),
  };
  return [
    { by: 'id', ofEntry: ({ id }) => [id], ofStudent: ({ id }) => [id], accepts },
    { by: 'id', ...mainId, accepts },
    { by: 'member', ...mainId, accepts: (_, { origin }) => origin === 'canvas' && kind === origin },
    { by: 'id', ...anyId, accepts },
    {
      by: 'id',
      ofEntry: allIds,
      ofStudent: (student) => [looseId(student.login ?? shortNames.get(student) ?? '')],
    },
    {
      // Some Brightspace sites put the user name before the name, with only a space between.
      by: 'id',
      ofEntry: (entry) => allIds(entry).map((id) => runTogether(`${id} ${entry.name}`)),
      ofStudent: ({ origin, name }) => (origin === 'brightspace' ? [runTogether(name)] : []),
    },
    {
      by: 'email',
      ofEntry: ({ email, otherIds }) =>
        [email, email.replace(/@.*/, ''), ...otherIds.filter((id) => id.includes('@'))].map((key) =>
          key.toLowerCase(),
        ),
      ofStudent: (student) =>
        [student.email ?? '', hasLmsNumber(student) ? '' : student.id].map((key) =>
          key.toLowerCase(),
        ),
    },
    {
      by: 'name',
      ofEntry: ({ name }) => nameKeys(name),
      // Where the download and the sheet use the same ids, one name with two ids is two people.
      ofStudent: (student) => (sharesIds(student, roster) ? [] : nameKeys(student.name)),
    },
    {
      by: 'doubtful',
      ofEntry: allIds,
      ofStudent: ({ id }) => [looseId(id)],
      accepts: (entry, student) =>
        student.origin === 'canvas'
          ? kind === 'plain' && namesOverlap(entry.name, student.name)
          : !hasLmsNumber(student),
    },
  ];
}

/** A school's student number, or a group's id, can equal someone else's id: the name must agree. */
function idHolds(entry: RosterEntry, student: Person, roster: Roster): boolean {
  const { id, name, origin } = student;
  if (origin === 'moodle' && roster.kind === 'moodle' && entry.group !== '') {
    // Old versions of Moodle name each member's folder after the group and the member.
    return runTogether(name).endsWith(runTogether(`${entry.group} ${entry.name}`));
  }
  const isNameless = entry.name === '' || isAnonymous(name);
  if (!hasLmsNumber(student)) return isNameless || name === id || namesOverlap(entry.name, name);
  if (roster.kind !== 'plain' && !sharesIds(student, roster)) return false;
  // Some versions of Canvas leave nothing of a name in another script.
  if (isNameless || (name === id && !/[a-z]/i.test(entry.name))) return true;
  return origin === 'canvas' ? isSameName(entry.name, name) : namesAgree(entry.name, name);
}

/**
 * What follows the assignment's name in each folder named `<assignment>-<login>`, as class
 * repositories are. Both parts may hold hyphens, so the prefix is the one that most folders have
 * and that leaves most of the roster's logins or groups.
 */
function repositoryOwners(students: readonly Person[], { entries }: Roster): Map<Person, string> {
  const known = new Set(entries.flatMap((entry) => [...allIds(entry), entry.group].map(foldText)));
  const folders = students.filter(({ origin }) => origin === undefined);
  const splits = folders.flatMap((student) =>
    [...student.id.matchAll(/-(?=.)/g)].map(({ index }) => {
      return { student, prefix: student.id.slice(0, index), owner: student.id.slice(index + 1) };
    }),
  );
  const [best] = [...groupBy(splits, ({ prefix }) => prefix)]
    .filter(([, sharing]) => sharing.length > folders.length / 2)
    .map(([prefix, sharing]) => {
      const found = sharing.filter(({ owner }) => known.has(foldText(owner))).length;
      return { prefix, sharing, found };
    })
    .sort((left, right) => right.found - left.found || left.prefix.length - right.prefix.length);
  return new Map(best?.sharing.map(({ student, owner }) => [student, owner]));
}

const entities: Record<string, string> = { '&': 'amp;', '<': 'lt;', '>': 'gt;', '"': 'quot;' };

/** What Moodle leaves of a group's name in a folder's name. */
const cleaned = (name: string): string =>
  name
    .replace(/[&<>"`|':\\/]/g, '')
    .replace(/[_\s]+/g, ' ')
    .trim();

/** The same where Moodle escaped the name first, which turns `R&D` into `Ramp;D`. */
const escaped = (name: string): string =>
  cleaned(name.replace(/[&<>"]/g, (sign) => entities[sign]));

/** Comes first, because a Moodle group's id may equal the id of someone outside the group. */
function matchGroups<Student extends Person>(
  students: readonly Student[],
  { entries }: Roster,
  shortNames: Map<Person, string>,
): Map<RosterEntry, RosterMatch<Student>> {
  const members = groupBy(
    entries.filter(({ group }) => group !== ''),
    ({ group }) => group,
  );
  const ids = new Set(entries.map(({ id }) => id));
  // A folder `2` is student 2's, even if the roster also has a tutorial group 2.
  const candidates = students.filter(
    ({ id, name, origin }) => origin || id !== name || !ids.has(id),
  );
  const namesOf = (student: Student): string[] => [student.name, shortNames.get(student) ?? ''];
  const rules = [
    {
      ofEntry: (group: string) => (escaped(group) === cleaned(group) ? [] : [escaped(group)]),
      ofStudent: ({ name }: Student) => [cleaned(name)],
    },
    {
      ofEntry: (group: string) => [cleaned(group)],
      ofStudent: (student: Student) => namesOf(student).map(cleaned),
    },
    {
      ofEntry: (group: string) => [runTogether(group), runTogether(escaped(group))],
      ofStudent: (student: Student) => namesOf(student).map(runTogether),
    },
  ];
  const found = new Map<string, Student>();
  for (const rule of rules) {
    const taken = new Set(found.values());
    const groups = [...members.keys()].filter((group) => !found.has(group));
    const free = candidates.filter((student) => !taken.has(student));
    for (const [group, student] of uniquePairs(groups, free, rule)) found.set(group, student);
  }
  return new Map(
    [...found].flatMap(([group, student]) =>
      members.get(group)!.map((entry) => [entry, { student, by: 'group' }] as const),
    ),
  );
}
