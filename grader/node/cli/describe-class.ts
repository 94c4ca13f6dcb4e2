import { join } from 'node:path';
import { nameWithId } from '../../core/common/names';
import { AWAITS_MARK, listing } from '../../core/common/notes';
import { inertLine } from '../../core/common/text';
import type { Say } from '../../core/common/wording';
import { classText, slipAdvice } from '../../core/report/feedback';
import { GRADES_FILE } from '../classroom/gradebook/files';
import type { ClassReport } from '../output/class-report';
import { PAGE_FILE, REVIEW_FILE } from '../output/results-file';
import { EXIT } from './subcommand';
import { colours, paragraph, print, printError, shortPath } from './terminal';

/** Prints how `grade` or `merge` ended, and gives the exit status. */
export function concludeClass(report: ClassReport, say: Say): number {
  const { results, out, advice, changes, kept } = report;
  const { students, notes } = results;
  const printNote = (text: string): void => print(paragraph(say('terminal.note', { text }), 0));
  for (const { message } of notes) printNote(message);
  // The notes above name those whose mark is withheld for want of a submission.
  const unread = students.filter(({ submitted, withheld }) => submitted && withheld);
  if (unread.length > 0) printNote(say('terminal.withheld', listing(unread.map(nameWithId))));
  if (changes) printChanges(changes, say);
  print(colours.bold(classText(results, say)));
  const slips = slipAdvice(results, say);
  if (slips) print(paragraph(slips, 0));
  const waiting = students.filter(({ notes }) => notes.some(({ id }) => id === AWAITS_MARK)).length;
  if (waiting > 0) print(paragraph(say('review.awaitingCount', { count: waiting }), 0));
  const flagged = students.filter((student) =>
    [student, ...student.exercises].some((part) =>
      part.notes.some(({ id, review }) => review && id !== AWAITS_MARK),
    ),
  ).length;
  if (flagged > 0) print(say('terminal.flagged', { flagged }));
  if (results.copies) {
    const count = results.copies.flatMap((copy) => copy.students).length;
    print(paragraph(say('review.copyCount', { count }), 0));
  }
  if (kept) print(say('files.kept', { path: shortPath(kept) }));
  print(say('terminal.page', { path: shortPath(join(out, PAGE_FILE)) }));
  print(say('review.path', { path: shortPath(join(out, REVIEW_FILE)) }));
  if (!results.shard) print(say('review.command', { out: shortPath(out) }));
  print(say('terminal.marks', { path: shortPath(join(out, GRADES_FILE)) }));
  for (const text of advice) print(paragraph(text, 0));
  const faults = students.filter((one) =>
    one.exercises.some(({ score, excused }) => score === null && !excused),
  ).length;
  if (faults === 0) return EXIT.done;
  printError(`montegrade: ${say('terminal.faults', { faults })}`);
  return EXIT.fault;
}

function printChanges(changes: string[], say: Say): void {
  if (changes.length === 0) return print(say('changes.none'));
  print(colours.yellow(say('changes.heading', { count: changes.length })));
  for (const line of changes) print(paragraph(inertLine(line), 2));
}
