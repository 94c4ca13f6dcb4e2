import type { Exercise } from '../common/exercise';
import type { Note, Results } from '../common/results';
import type { Say } from '../common/wording';
import { reviewPageData } from './review/review-page';
import { classPageData } from './class-page';
import { formulaStyles } from './formulas';
import { type Statement, statementOf } from './statement';
import { studentPageData, type StudentPageInput, withLeadingPictures } from './student-page';
import { loadTemplates } from './templates';

export type { StudentPageInput };

export interface ReporterOptions {
  say: Say;
  exercises: Exercise[];
  /** The instructor's own templates, which replace the built-in ones file by file. */
  templateFolder?: string;
}

/** Each page is one self-contained HTML file. The same input gives the same text. */
export interface Reporter {
  /** For the student: it shows no seed, no classmate and no link to the class page. */
  studentPage(input: StudentPageInput): string;
  /** `notes` are about the class as a whole. */
  classPage(results: Results, notes: Note[]): string;
  /** For the instructor, who sets marks and writes comments in it. */
  reviewPage(results: Results): string;
}

// 500 KB for eight exercises, which any mail server or course platform takes.
const BYTES_PER_EXERCISE = 62_500;

export function createReporter({ say, exercises, templateFolder }: ReporterOptions): Reporter {
  const render = loadTemplates(say, templateFolder);
  const statements = new Map<string, Statement | undefined>();
  let formulaCss: string | undefined;

  function statementFor(id: string): Statement | undefined {
    if (!statements.has(id)) {
      const folder = exercises.find((exercise) => exercise.id === id)?.folder;
      statements.set(id, folder === undefined ? undefined : statementOf(folder, say.language));
    }
    return statements.get(id);
  }

  return {
    studentPage(input) {
      formulaCss ??= formulaStyles();
      const fill = (shown: StudentPageInput): string =>
        render('student', { ...studentPageData(shown, statementFor, say), formulaCss });
      const page = fill(input);
      const budget = BYTES_PER_EXERCISE * Math.max(8, input.student.exercises.length);
      return Buffer.byteLength(page) < budget ? page : fill(withLeadingPictures(input));
    },
    classPage: (results, notes) => render('class', classPageData(results, notes, say)),
    reviewPage: (results) => render('review', reviewPageData(results, say)),
  };
}
