import { join } from 'node:path';
import { totalPoints } from '../common/points';
import type { Say } from '../common/wording';
import { type ClassReport, PAGE_FILE } from '../output/class-files';
import { EXIT } from './subcommand';
import { colours, paragraph, print, printError, shortPath } from './terminal';

/** Prints how `grade` or `merge` ended, and gives the exit status. */
export function concludeClass({ results, out, advice }: ClassReport, say: Say): number {
  const { students, notes, exercises } = results;
  const scores = students.flatMap(({ score }) => score ?? []);
  const mean = scores.reduce((total, score) => total + score, 0) / (scores.length || 1);
  const maxScore = totalPoints(exercises);
  const flagged = students.filter((student) =>
    [student, ...student.exercises].some((part) => part.notes.some(({ review }) => review)),
  ).length;
  for (const { message } of notes) print(paragraph(say('terminal.note', { text: message }), 0));
  print(colours.bold(say('terminal.graded', { count: students.length, mean, maxScore })));
  if (flagged > 0) print(say('terminal.flagged', { flagged }));
  print(say('terminal.page', { path: shortPath(join(out, PAGE_FILE)) }));
  print(say('terminal.marks', { path: shortPath(join(out, 'grades.csv')) }));
  for (const text of advice) print(paragraph(text, 0));
  const faults = students.filter((one) => one.exercises.some(({ score }) => score === null)).length;
  if (faults === 0) return EXIT.done;
  printError(`montegrade: ${say('terminal.faults', { faults })}`);
  return EXIT.fault;
}
