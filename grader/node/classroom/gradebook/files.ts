import { nameWithId } from '../../../core/common/names';
import { listing } from '../../../core/common/notes';
import { maxScoreOf } from '../../../core/common/points';
import type { Results, StudentResult } from '../../../core/common/results';
import type { Say } from '../../../core/common/wording';
import type { Content } from '../../host/files';
import { fillBlackboardGradebook } from '../lms/blackboard/gradebook';
import { fillBrightspaceGradebook } from '../lms/brightspace/gradebook';
import { fillCanvasGradebook } from '../lms/canvas/gradebook';
import { moodleFeedbackZip, type PackedPages } from '../lms/moodle/feedback';
import { fillMoodleWorksheet } from '../lms/moodle/worksheet';
import { namesOverlap } from '../roster/identity';
import { matchRoster } from '../roster/match-roster';
import { type Roster, type RosterEntry, rosterIdOf } from '../roster/roster';
import { formatCsv } from '../sheets/csv';
import type { Sheet } from '../sheets/table';
import { gradesCsv } from './grades-csv';
import { type FilledSheet, type Marks, parseLmsNumber } from './marks';

export interface GradebookFile {
  /** Relative to the output folder. */
  path: string;
  content: Content;
  /** Tells the instructor what to do with the file, and which marks in their sheet it changes. */
  advice: string[];
}

export interface GradebookOptions {
  say: Say;
  roster?: Roster;
  /** Students with a `feedbackFolder` get their page in a zip for Moodle. */
  feedback?: { readPage(student: StudentResult): Uint8Array; packedPages?: PackedPages };
  /** An earlier run graded this assignment, so its sheet may have been uploaded. */
  isRegrade?: boolean;
}

interface LmsSheet {
  path: string;
  fill(sheet: Sheet, marks: Marks, say: Say): FilledSheet;
  /** The phrases that say what to do with it, when its column exists and when it is new. */
  upload: string;
  uploadNew?: string;
}

const lmsSheets: Record<Exclude<Roster['kind'], 'plain'>, LmsSheet> = {
  moodle: {
    path: 'moodle-grades.csv',
    fill: fillMoodleWorksheet,
    upload: 'gradebook.uploadMoodle',
  },
  canvas: {
    path: 'canvas-grades.csv',
    fill: fillCanvasGradebook,
    upload: 'gradebook.uploadCanvas',
    uploadNew: 'gradebook.uploadCanvasNew',
  },
  brightspace: {
    path: 'brightspace-grades.csv',
    fill: fillBrightspaceGradebook,
    upload: 'gradebook.uploadBrightspace',
    uploadNew: 'gradebook.uploadBrightspaceNew',
  },
  blackboard: {
    path: 'blackboard-grades.csv',
    fill: fillBlackboardGradebook,
    upload: 'gradebook.uploadBlackboard',
    uploadNew: 'gradebook.uploadBlackboardNew',
  },
};

export const GRADES_FILE = 'grades.csv';
const FEEDBACK_FILE = 'moodle-feedback.zip';

/** The name of each file that `gradebookFiles` may give. */
export const GRADEBOOK_FILES = [
  GRADES_FILE,
  FEEDBACK_FILE,
  ...Object.values(lmsSheets).map(({ path }) => path),
];

/** grades.csv, and whatever can be uploaded to the LMS that the class or the roster came from. */
export function gradebookFiles(results: Results, options: GradebookOptions): GradebookFile[] {
  const { say, roster, feedback } = options;
  const files: GradebookFile[] = [{ path: GRADES_FILE, content: gradesCsv(results), advice: [] }];
  if (roster && roster.kind !== 'plain') {
    files.push(lmsFile(lmsSheets[roster.kind], results, roster, options));
  }
  const inMoodle = results.students.filter((student) => student.feedbackFolder !== undefined);
  if (feedback && inMoodle.length > 0) {
    // Moodle gives a group's file to every member, and its mark is not that of one who is set apart.
    const split = new Set(results.students.map(({ groupId }) => groupId));
    const isSplit = ({ id, members }: StudentResult): boolean =>
      members !== undefined && split.has(id);
    const whole = inMoodle.filter((student) => !isSplit(student));
    const content = moodleFeedbackZip(whole, feedback.readPage, feedback.packedPages);
    const groups = inMoodle.filter(isSplit).map(nameWithId);
    const advice = [
      say('gradebook.uploadFeedback', { file: FEEDBACK_FILE }),
      ...(groups.length > 0
        ? [say('gradebook.returnByHand', { file: FEEDBACK_FILE, ...listing(groups) })]
        : []),
    ];
    files.push({ path: FEEDBACK_FILE, content, advice });
  }
  return files;
}

function lmsFile(
  { path: file, fill, upload, uploadNew = upload }: LmsSheet,
  { title, exercises, questions, students }: Results,
  roster: Roster,
  { say, isRegrade }: GradebookOptions,
): GradebookFile {
  const byRow = new Map(
    [...studentsByEntry(students, roster)].flatMap(([{ rows }, student]) =>
      rows.map((row) => [row, student] as const),
    ),
  );
  const maxScore = maxScoreOf({ exercises, questions });
  const filled = fill(roster.sheet, { title, maxScore, byRow }, say);
  const changes = changedCells(filled, roster, say);
  const holdsMarks = filled.grades.some(({ before }) => before.trim() !== '');
  // Only Canvas's import can excuse a student.
  const excused = roster.kind === 'canvas' ? [] : students.filter((one) => one.excused);
  const advice = [
    ...(excused.length > 0
      ? [say('gradebook.excuseByHand', { file, ...listing(excused.map(nameWithId)) })]
      : []),
    ...(changes.length > 0
      ? [[say('gradebook.replacesMarks', { file, count: changes.length }), ...changes].join('\n  ')]
      : []),
    say(filled.isNew ? uploadNew : upload, { file, column: filled.column.trim(), maxScore }),
    ...(roster.kind === 'moodle' && (isRegrade || holdsMarks)
      ? [say('gradebook.uploadAgain')]
      : []),
  ];
  return {
    path: file,
    content: formatCsv(filled.rows, filled.style, { keepsDashes: true }),
    advice,
  };
}

/** A line for each mark that was in the sheet, and is replaced by another. */
function changedCells({ grades }: FilledSheet, { entries }: Roster, say: Say): string[] {
  const entryAt = new Map(entries.flatMap((entry) => entry.rows.map((row) => [row, entry])));
  return grades.flatMap(({ row, before, after }) => {
    const entry = entryAt.get(row);
    const isSame = (parseLmsNumber(before) ?? before) === (parseLmsNumber(after) ?? after);
    if (!entry || isSame || before.trim() === '' || after === '') return [];
    const id = rosterIdOf(entry);
    const student = nameWithId({ id, name: entry.name || id });
    return [say('gradebook.replacedMark', { student, before, after })];
  });
}

/** The pairing that the run recorded. Shards that were graded without this roster have none. */
function studentsByEntry(
  students: StudentResult[],
  roster: Roster,
): Map<RosterEntry, StudentResult> {
  const recorded = new Map(
    students.flatMap((student) =>
      (student.members ?? [{ id: student.rosterId, name: student.name }]).map(
        ({ id, name }) => [id, { name, student }] as const,
      ),
    ),
  );
  const pairs = roster.entries.flatMap((entry) => {
    const found = recorded.get(rosterIdOf(entry));
    return found && ['', found.name].includes(entry.name) ? [[entry, found.student] as const] : [];
  });
  return pairs.length > 0 ? new Map(pairs) : matchResults(students, roster);
}

function matchResults(students: StudentResult[], roster: Roster): Map<RosterEntry, StudentResult> {
  const people = students.map((result) => {
    return { ...result, origin: result.feedbackFolder ? ('moodle' as const) : undefined };
  });
  const matches = [...matchRoster(people, roster)];
  const paired = new Set(matches.map(([, { student }]) => student));
  const unlisted = people.filter((student) => student.submitted && !paired.has(student));
  // No zero for handing in nothing while a submission that matched no row might be theirs.
  const isSettled = (student: StudentResult): boolean =>
    student.submitted ||
    student.score !== 0 ||
    !unlisted.some(({ name }) => namesOverlap(name, student.name));
  return new Map(
    matches.flatMap(([entry, { student }]) => (isSettled(student) ? [[entry, student]] : [])),
  );
}
