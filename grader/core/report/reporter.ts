import { utf8ToBytes } from '@noble/hashes/utils';
import { oncePer } from '../common/once';
import type { Note, Results } from '../common/results';
import type { Say } from '../common/wording';
import type { Assets } from '../host';
import { classPageData } from './class-page';
import type { ReviewData } from './review/review-data';
import { reviewDataOf, reviewPageData } from './review/review-page';
import { studentPageData, type StudentPageInput, withLeadingPictures } from './student-page';
import { createRenderer, FORMULA_STYLES } from './templates';

export type { StudentPageInput };

/** Each page is one self-contained HTML file. The same input gives the same text. */
export interface Reporter {
  /** For the student: it shows no seed, no classmate and no link to the class page. */
  studentPage(input: StudentPageInput): string;
  /** `notes` are about the class as a whole. */
  classPage(results: Results, notes: Note[]): string;
  /** For the instructor, who sets marks and writes comments in it. */
  reviewPage(results: Results, readAttachment?: (digest: string) => string | undefined): string;
  /** The same page, for the server of `montegrade review`. */
  livePage(data: ReviewData, run: Pick<Results, 'shard' | 'notes'>): string;
}

// 500 KB for eight exercises, which any mail server or course platform takes.
const BYTES_PER_EXERCISE = 62_500;

export function reporterOf(say: Say, { templates, statement }: Assets): Reporter {
  const sources = templates();
  const render = createRenderer(say, sources);
  const statementFor = oncePer(String, statement);
  const formulaCss = sources.files[FORMULA_STYLES];
  const review: Reporter['livePage'] = (data, run) =>
    render('review', { ...reviewPageData(data, run), formulaCss });

  return {
    studentPage(input) {
      const fill = (shown: StudentPageInput): string =>
        render('student', { ...studentPageData(shown, statementFor, say), formulaCss });
      const page = fill(input);
      const budget = BYTES_PER_EXERCISE * Math.max(8, input.student.exercises.length);
      return utf8ToBytes(page).length < budget ? page : fill(withLeadingPictures(input));
    },
    classPage: (results, notes) => render('class', classPageData(results, notes, say)),
    reviewPage: (results, readAttachment) =>
      review(reviewDataOf(results, say, readAttachment), results),
    // A user's own template may have its own policy, so the server's leave is added afterwards.
    livePage: (data, run) =>
      review(data, run).replace("default-src 'none';", "$& connect-src 'self';"),
  };
}
