import { digestOf } from '../../common/digest';
import { inCourseOrder } from '../../common/names';
import { maxScoreOf } from '../../common/points';
import type { OverrideEntry, Results, StudentResult } from '../../common/results';
import type { Say } from '../../common/wording';
import { reviewGroupsOf } from './groups';
import { reviewPeopleOf } from './people';
import { PHRASE_FIELDS, PHRASES, type ReviewData, type ReviewItem } from './review-data';

// A page of this size still opens in a few seconds, and goes through a file-sharing service.
const MOST_ATTACHED_CHARACTERS = 48 * 2 ** 20;

/** What templates/pages/review.hbs is given. Its script draws the page from `json`. */
export function reviewPageData(
  data: ReviewData,
  { shard, notes }: Pick<Results, 'shard' | 'notes'>,
): object {
  return {
    title: data.title,
    shard: shard && { index: shard.index, count: shard.count },
    notes: notes.filter(({ review }) => review),
    isLive: data.live !== undefined,
    hasQuestions: data.items.some(({ question }) => question !== undefined),
    // Without a `<`, nothing in it can end its script element.
    json: JSON.stringify(data).replaceAll('<', '\\u003c'),
  };
}

/** `readAttachment` gives the data address of a picture or a document, from its digest. */
export function reviewDataOf(
  results: Results,
  say: Say,
  readAttachment?: (digest: string) => string | undefined,
): ReviewData {
  const { title, seed, students } = results;
  const items = itemsOf(results, say);
  const exerciseIds = inCourseOrder(results.exercises, results.exercises).map(({ id }) => id);
  const fields = Object.fromEntries(PHRASE_FIELDS.map((name) => [name, `{${name}}`]));
  const phrases = PHRASES.map((name) => [name, say(`review.${name}`, fields)]);
  return {
    key: digestOf(title, seed, exerciseIds).slice(0, 20),
    title,
    isUntitled: title === say('results.defaultTitle'),
    latePenalty: results.latePenalty ?? 0,
    maxScore: maxScoreOf(results),
    items,
    people: reviewPeopleOf(results, items, say),
    groups: reviewGroupsOf(results, items, say),
    rows: results.overrides ?? students.flatMap(appliedOverrides),
    attachments: readAttachment ? attachmentsOf(students, readAttachment) : {},
    phrases: Object.fromEntries(phrases),
  };
}

function itemsOf(
  { exercises, questions = [], copies = [], markers = [], splitBy }: Results,
  say: Say,
): ReviewItem[] {
  const isCopied = (id: string): boolean =>
    copies.some(({ exercise, kind }) => exercise === id && kind === 'solution');
  const items: ReviewItem[] = [
    ...inCourseOrder(exercises, exercises).map(({ id, title, points, solution }) => {
      return { id, title, points, solution: isCopied(id) ? solution?.code : undefined };
    }),
    ...questions.map(({ id, points, html }, at) => {
      return { id, title: say('report.question', { position: at + 1 }), points, question: html };
    }),
  ];
  if (splitBy !== 'exercise') return items;
  return items.map((item, at) => ({ ...item, marker: markers[at % markers.length] }));
}

function attachmentsOf(
  students: StudentResult[],
  read: (digest: string) => string | undefined,
): Record<string, string> {
  const files = students.flatMap(({ questions = [] }) =>
    questions.flatMap(({ answer }) => answer?.files ?? []),
  );
  const attachments: Record<string, string> = {};
  let size = 0;
  for (const digest of new Set(files.flatMap((file) => file.digest ?? []))) {
    const address = read(digest) ?? '';
    size += address.length;
    if (size > MOST_ATTACHED_CHARACTERS) break;
    if (address) attachments[digest] = address;
  }
  return attachments;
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
