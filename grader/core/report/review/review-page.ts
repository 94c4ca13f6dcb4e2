import { digestOf } from '../../common/digest';
import { inCourseOrder } from '../../common/names';
import { totalPoints } from '../../common/points';
import type { OverrideEntry, Results, StudentResult } from '../../common/results';
import { visibleLine } from '../../common/text';
import type { Say } from '../../common/wording';
import { linkTo } from '../page-names';
import { reviewGroupsOf } from './groups';

/** What templates/pages/review.hbs is given. Its script draws the page from `json`. */
export function reviewPageData(results: Results, say: Say): object {
  const { title, students } = results;
  const exercises = inCourseOrder(results.exercises, results.exercises);
  const groups = reviewGroupsOf(results, say);
  const memberIds = new Set(
    students.flatMap(({ members = [], rosterId }) => [rosterId, ...members.map(({ id }) => id)]),
  );
  const data = {
    // Names this homework in the browser's storage. It stays the same over a regrade, and two
    // homeworks may share it: each student's `work` tells them apart.
    key: digestOf(
      title,
      results.seed,
      exercises.map(({ id }) => id),
    ).slice(0, 20),
    title,
    maxScore: totalPoints(exercises),
    exercises: exercises.map(({ id, title, points }) => ({ id, title, points })),
    students: students.map((student) => ({
      id: student.id,
      ...linkTo(student),
      written: visibleLine(writtenName(student, memberIds)),
      members: student.members?.map(({ name }) => name).join(', '),
      work: exercises.map(
        ({ id }) => student.exercises.find((one) => one.id === id)?.workDigest ?? '',
      ),
      scores: exercises.map(({ id }) => {
        const result = student.exercises.find((one) => one.id === id);
        return student.withheld ? null : result?.excused ? 'EX' : (result?.score ?? null);
      }),
    })),
    sections: Object.fromEntries(
      groups.map(({ section }) => [section, say(`review.section.${section}`)]),
    ),
    groups,
    overrides: results.overrides ?? students.flatMap(appliedOverrides),
    otherOverrides: results.otherOverrides ?? [],
    phrases: Object.fromEntries(
      ['nothingTyped', 'replace', 'otherWork', 'olderPage'].map((name) => [
        name,
        say(`review.${name}`),
      ]),
    ),
  };
  return {
    title,
    shard: results.shard && { index: results.shard.index, count: results.shard.count },
    notes: results.notes.filter(({ review }) => review),
    // Without a `<`, nothing in it can end its script element.
    json: JSON.stringify(data).replaceAll('<', '\\u003c'),
  };
}

/** What names this student in an overrides file. A group's id may be a person's too. */
function writtenName(student: StudentResult, personIds: Set<string | undefined>): string {
  const { id, name, email, rosterId, members, groupId } = student;
  if (members) return personIds.has(id) || /^\d+$/.test(id) ? name : id;
  const isRenumbered = rosterId !== undefined && id.startsWith(`${rosterId} (`);
  return isRenumbered && groupId ? (email ?? name) : id;
}

/** The shards of release 1.0.0 do not list their overrides, but each mark shows its own. */
function appliedOverrides(student: StudentResult): OverrideEntry[] {
  const parts = [
    ...student.exercises.map((result) => ({ ...result, exercise: result.id })),
    { ...student, exercise: undefined },
  ];
  return parts.flatMap(({ exercise, score, override }) => {
    if (!override || score === null) return [];
    const { id } = student;
    return [{ student: id, studentId: id, exercise, points: score, reason: override.reason }];
  });
}
