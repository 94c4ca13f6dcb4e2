import type { Content } from '../../common/files';
import { totalPoints } from '../../common/points';
import type { Results, StudentResult } from '../../common/results';
import type { Say } from '../../common/wording';
import { fillCanvasGradebook } from './canvas-gradebook';
import { formatCsv } from './csv';
import { gradesCsv } from './grades-csv';
import { namesOverlap } from './identity';
import type { Marks } from './marks';
import { matchRoster } from './match-roster';
import { moodleFeedbackZip } from './moodle-feedback';
import { fillMoodleWorksheet } from './moodle-worksheet';
import type { Roster } from './roster';

export interface GradebookFile {
  /** Relative to the output folder. */
  path: string;
  content: Content;
  /** Tells the instructor what to do with the file. */
  advice?: string;
}

export interface GradebookOptions {
  say: Say;
  roster?: Roster;
  /** Students with a `feedbackFolder` get their page in a zip for Moodle. */
  feedback?: { readPage(student: StudentResult): Uint8Array };
}

/** grades.csv, and whatever can be uploaded to the LMS that the class or the roster came from. */
export function gradebookFiles(
  results: Results,
  { say, roster, feedback }: GradebookOptions,
): GradebookFile[] {
  const files: GradebookFile[] = [{ path: 'grades.csv', content: gradesCsv(results) }];
  if (roster?.kind === 'moodle') {
    const path = 'moodle-grades.csv';
    const rows = fillMoodleWorksheet(roster.sheet, marksByRow(results, roster), say);
    const advice = say('gradebook.uploadMoodle', { file: path });
    files.push({ path, content: formatCsv(rows, roster.sheet.style), advice });
  }
  if (roster?.kind === 'canvas') {
    const path = 'canvas-grades.csv';
    const maxScore = totalPoints(results.exercises);
    const marks = marksByRow(results, roster);
    const { rows, column, isNew } = fillCanvasGradebook(
      roster.sheet,
      marks,
      results.title,
      maxScore,
    );
    const advice = say(isNew ? 'gradebook.uploadCanvasNew' : 'gradebook.uploadCanvas', {
      file: path,
      column,
    });
    files.push({ path, content: formatCsv(rows, roster.sheet.style), advice });
  }
  const inMoodle = results.students.filter((student) => student.feedbackFolder !== undefined);
  if (feedback && inMoodle.length > 0) {
    const path = 'moodle-feedback.zip';
    const advice = say('gradebook.uploadFeedback', { file: path });
    files.push({ path, content: moodleFeedbackZip(inMoodle, feedback.readPage), advice });
  }
  return files;
}

function marksByRow({ students }: Results, roster: Roster): Marks {
  const matches = [...matchRoster(students, roster)];
  const paired = new Set(matches.map(([, { student }]) => student));
  const unlisted = students.filter((student) => student.submitted && !paired.has(student));
  // No zero for handing in nothing while a submission that matched no row might be theirs.
  const isSettled = (student: StudentResult): boolean =>
    student.submitted ||
    student.score !== 0 ||
    !unlisted.some(({ name }) => namesOverlap(name, student.name));
  const settled = matches.filter(([, { student }]) => isSettled(student));
  return new Map(
    settled.flatMap(([{ rows }, { student }]) => rows.map((row) => [row, student] as const)),
  );
}
