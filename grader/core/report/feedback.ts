import { classMarks, maxScoreOf, meanMark } from '../common/points';
import type { ExerciseResult, Note, Results, StudentResult } from '../common/results';
import type { Say } from '../common/wording';

// Plain text, which quotes the student: whoever shows it escapes it.

// The page has them all.
const MOST_CHECKS = 2;
const MOST_OUTPUT_LINES = 8;

/** What is wrong, the evidence, notes and console output. Empty for a clean pass. */
export function feedbackText(exercise: ExerciseResult, say: Say): string {
  const { output } = exercise;
  return [...remarks(exercise, say), ...(output ? [outputText(output, say)] : [])].join('\n');
}

/** The same without console output, a remark a line. */
export function remarks(exercise: ExerciseResult, say: Say): string[] {
  const { diagnosis, notes, file } = exercise;
  return [
    ...diagnosis.map((one) => placed({ ...one, file: one.file ?? file })),
    ...(exercise.credit ? [exercise.credit.message] : []),
    ...evidenceLines(exercise, say),
    ...notes.map((note) => noteText(note, say)),
  ];
}

export function noteText(note: Note, say: Say): string {
  return say('terminal.note', { text: placed(note) });
}

function placed({ file, line, message }: Note): string {
  if (file === undefined || (!line && message.startsWith(file))) return message;
  return `${file}${line ? `:${line}` : ''}: ${message}`;
}

export function evidenceLines({ checks }: ExerciseResult, say: Say): string[] {
  const failed = checks.filter(({ passed }) => !passed);
  // One row for each kind of check says more than the same row for each case.
  const kinds = failed.filter(({ id }, at) => failed.findIndex((one) => one.id === id) === at);
  const evidence = kinds.slice(0, MOST_CHECKS).map((check) => {
    const name = say(`checks.${check.id}.name`);
    const hasPValue = check.pValue !== undefined;
    return say('terminal.evidence', { ...check, name, hasPValue, isTiny: check.pValue! < 1e-300 });
  });
  const more = failed.length - evidence.length;
  return more > 0 ? [...evidence, say('terminal.moreChecks', { more })] : evidence;
}

export function outputText(output: string, say: Say): string {
  const printed = output.trimEnd().split('\n');
  const shown = printed.slice(0, MOST_OUTPUT_LINES).map((line) => `│ ${line}`);
  if (printed.length > shown.length) shown.push('│ …');
  return [say('terminal.output'), ...shown].join('\n');
}

export function totalText({ exercises, score, maxScore }: StudentResult, say: Say): string {
  if (score === null) return say('terminal.incomplete');
  const passed = exercises.filter(({ status }) => status === 'pass').length;
  const count = exercises.length;
  const running = exercises.filter(({ status }) => status === 'runs').length;
  if (running > 0) return say('terminal.running', { running, count });
  return say(maxScore > 0 ? 'terminal.checked' : 'report.passedCount', {
    passed,
    count,
    total: count,
    score,
    maxScore,
  });
}

/** How many were graded, and the mean that the class page shows. */
export function classText(
  { students, exercises, questions }: Omit<Results, 'seed'>,
  say: Say,
): string {
  const count = students.length;
  const mean = meanMark(students);
  if (mean === null) return say('terminal.noMarks', { count });
  const marked = classMarks(students).length;
  const maxScore = maxScoreOf({ exercises, questions });
  return say('terminal.graded', { count, mean, maxScore, marked, isPartial: marked < count });
}

export function markText(
  mark: Pick<StudentResult, 'score' | 'maxScore' | 'withheld' | 'excused'>,
  say: Say,
): string {
  if (mark.excused) return say('report.excusedShort');
  if (mark.withheld) return say('ci.withheld');
  return mark.score === null ? say('ci.noMark') : say('terminal.mark', { ...mark });
}

export function verdictText(exercise: ExerciseResult, say: Say): string {
  const status = say(`results.status.${exercise.status}`);
  return exercise.maxScore > 0 ? `${status}, ${markText(exercise, say)}` : status;
}

export function headingText(id: string, { exercises }: Pick<Results, 'exercises'>): string {
  return `${id} · ${exercises.find((one) => one.id === id)!.title}`;
}

/** Under marking by criteria: how many answers would gain from partial marking, if any would. */
export function slipAdvice({ students, marking }: Results, say: Say): string | undefined {
  const count = students.flatMap(({ exercises }) => exercises).filter(({ slip }) => slip).length;
  return count > 0 && marking !== 'partial' ? say('slips.count', { count }) : undefined;
}
