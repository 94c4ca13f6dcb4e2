import type { QuestionHeading, QuestionResult } from '../common/results';
import type { Say } from '../common/wording';
import { commentLines, overrideOf } from './decisions';
import { formatMark } from './verdict';

// A few plots fit. A photograph does not, and the student has it already.
const MOST_PICTURE_CHARACTERS = 300_000;

/** Of the data addresses of a student's attachments, by digest, those that their own page shows. */
export function smallPictures(attachments: Record<string, string>): Record<string, string> {
  let left = MOST_PICTURE_CHARACTERS;
  const fits = (address: string): boolean =>
    address.startsWith('data:image/') && address.length <= left && (left -= address.length) >= 0;
  return Object.fromEntries(Object.entries(attachments).filter(([, address]) => fits(address)));
}

/** What templates/partials/question.hbs shows. */
export function questionSectionOf(
  result: QuestionResult,
  headings: QuestionHeading[],
  pictures: Record<string, string>,
  say: Say,
): object {
  const { id, answer, excused, score } = result;
  const at = headings.findIndex((one) => one.id === id);
  const html = answer?.html.replace(
    /<img src="data:,([\da-f]+)" alt="([^"]*)">/g,
    (_, digest: string, title: string) =>
      Object.hasOwn(pictures, digest) ? `<img src="${pictures[digest]}" alt="${title}">` : title,
  );
  return {
    id,
    title: say('report.question', { position: at + 1 }),
    statement: headings[at].html,
    score: excused ? 'EX' : formatMark(score, say),
    maxScore: formatMark(result.maxScore, say),
    override: overrideOf(result, say),
    excused,
    comments: commentLines(result, say),
    isMissing: !answer && !excused && !result.override,
    answer: answer && { html, files: answer.files.map(({ path }) => path) },
  };
}
