import type { Note, Results } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import { settles } from '../../../core/overrides/adjust-marks';
import { isRemoval, withoutReplaced } from '../../../core/overrides/rows';
import { isOutdated, type WorkDigests } from '../../../core/overrides/work-stamps';
import { absenceNotes, type Enrolled } from '../roster/apply-roster';
import { checkOverrides, entryOf, overrideEntries, withExactIds } from './check-overrides';
import { overrideNotes } from './override-notes';
import type { OverrideRow } from './overrides';

/** What rows are checked against. Plain data. */
export interface Homework {
  /** The exercises and questions that are graded. */
  items: { id: string; points: number }[];
  /** Every id that a row may name. */
  knownIds: string[];
  /** Only part of the assignment is graded. */
  partial: boolean;
  absent: Pick<Enrolled, 'id' | 'name' | 'rosterId' | 'doubt'>[];
  /** By student id. Needed only if a row has a stamp. */
  digests: [string, WorkDigests][];
}

export interface RowsInForce extends Pick<Results, 'overrides' | 'otherOverrides' | 'notes'> {
  /** This homework's rows, with exact ids. It includes those that are replaced or outdated. */
  all: OverrideRow[];
  /** By student id, as `checkOverrides` gives them. */
  applied: Map<string, OverrideRow[]>;
}

/** `rows` are this homework's, each with the id of its student, and `others` are those of other ones. */
export function rowsInForce(
  {
    rows,
    others,
    students,
  }: {
    rows: OverrideRow[];
    others: OverrideRow[];
    students: readonly { id: string; name: string; groupId?: string }[];
  },
  { items, knownIds, partial, absent, digests }: Homework,
  say: Say,
): RowsInForce {
  const digestsOf = new Map(digests);
  const groupOf = new Map(students.map(({ id, groupId }) => [id, groupId]));
  const wholes = new Set(digests.map(([, { whole }]) => whole));
  const gradedIds = items.map(({ id }) => id);
  const all = withExactIds(rows, knownIds).map((row): OverrideRow => {
    const { studentId: id } = row;
    const work = id && (digestsOf.get(id) ?? digestsOf.get(groupOf.get(id)!));
    return work && isOutdated(row, work, wholes) ? { ...row, outdated: true } : row;
  });
  const kept = withoutReplaced(all);
  const current = kept.filter((row) => !row.outdated && !isRemoval(row));
  const applied = checkOverrides(current, students, items, { knownIds, partial });
  const notes: Note[] = [
    ...absenceNotes(absent, (id) => applied.get(id)?.some(settles) ?? false, say),
    ...overrideNotes({ rows: kept, others, applied, students, gradedIds }, say),
  ];
  return {
    all,
    applied,
    notes,
    overrides: kept.length > 0 ? overrideEntries(kept, knownIds) : undefined,
    otherOverrides: others.length > 0 ? others.map(entryOf) : undefined,
  };
}
