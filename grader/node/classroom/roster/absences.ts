import { groupBy } from '../../../core/common/group-by';
import { nameWithId } from '../../../core/common/names';
import type { Submission } from '../submissions/submission';
import { isAnonymous, looseId, namesOverlap, runTogether, wordsOf } from './identity';
import type { RosterMatch } from './match-roster';
import type { Roster, RosterEntry } from './roster';

/** Why someone with no submission may have done the work. Each has two phrases in gradebook.yaml. */
export type Doubt =
  'notInDownload' | 'reopened' | 'extension' | 'unknownStatus' | 'groupMember' | 'unmatchedWork';

export interface Evidence {
  roster: Roster;
  matches: ReadonlyMap<RosterEntry, RosterMatch<Submission>>;
  /** The submissions that match no row. */
  unlisted: Submission[];
  /** Names of the files that may be work, but are nobody's. */
  strays: string[];
}

/** Tells, of a row with no submission, why a zero could be wrong. Nothing means that it is right. */
export function doubtFinder(evidence: Evidence): (entry: RosterEntry) => Doubt | undefined {
  const isInGroup = groupTest(evidence);
  const mayOwnWork = ownerTest(evidence);
  return (entry) => {
    const { status } = entry;
    if (status.hasExtension) return 'extension';
    if (status.state === 'reopened') return 'reopened';
    if (status.state === 'submitted' || status.state === 'draft') return 'notInDownload';
    if (status.state === 'other') return 'unknownStatus';
    if (isInGroup(entry) && status.state !== 'none') return 'groupMember';
    return mayOwnWork(entry) ? 'unmatchedWork' : undefined;
  };
}

/** The submissions that bear one person's id, but may be a whole group's. */
export function possibleGroups({ matches }: Pick<Evidence, 'matches'>): string[] {
  return [...matches]
    .filter(([{ id, otherIds }, { student, by }]) => {
      // Brightspace puts a user name before the name, or else a group's name.
      const { login } = student;
      const isOwn = login === undefined || [id, ...otherIds].map(looseId).includes(looseId(login));
      return by === 'member' || (by !== 'group' && !isOwn);
    })
    .map(([, { student }]) => nameWithId(student));
}

/** Whether someone else may have handed in for this person. */
function groupTest({ matches }: Evidence): (entry: RosterEntry) => boolean {
  if (possibleGroups({ matches }).length > 0) return () => true;
  const alone = [...matches].filter(([{ group }, { by }]) => group !== '' && by !== 'group');
  const byGroup = groupBy(alone, ([{ group }]) => group);
  // Where several of one group hand in, and no group does, the column names tutorials, not teams.
  const areTeams =
    [...matches.values()].some(({ by }) => by === 'group') ||
    [...byGroup.values()].every((handedIn) => handedIn.length === 1);
  return ({ group }) => areTeams && byGroup.has(group);
}

/** Whether work that was matched to nobody may be this person's. */
function ownerTest({
  roster,
  matches,
  unlisted,
  strays,
}: Evidence): (entry: RosterEntry) => boolean {
  const byOwnName = [...matches.values()].filter(({ by }) => by !== 'group' && by !== 'member');
  // Where a download names most people as the roster does, another name is another person.
  const namesPeople = byOwnName.length === matches.size && matches.size >= unlisted.length;
  const isNamed = ({ origin, id, name }: Submission): boolean =>
    namesPeople && origin !== undefined && name !== id && !isAnonymous(name);
  const labels = [...unlisted.filter((one) => !isNamed(one)).map(({ name }) => name), ...strays];
  const isAnyones = labels.some((label) => !roster.entries.some((one) => isNamedIn(label, one)));
  const names = [...unlisted.map(({ name }) => name), ...strays];
  return (entry) =>
    isAnyones || names.some((name) => namesOverlap(name, entry.name) || isNamedIn(name, entry));
}

/** Whether the name of a file or a folder points to this person: `ada-x` does, `adapter` does not. */
function isNamedIn(label: string, { name, group }: RosterEntry): boolean {
  const words = wordsOf(label);
  if (group !== '' && runTogether(group) === runTogether(label)) return true;
  // A group may be named after anyone.
  return group === '' && wordsOf(name).some((word) => word.length > 2 && words.includes(word));
}
