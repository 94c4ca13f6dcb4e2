import { join } from 'node:path';
import { evidenceLines, outputText, totalText } from '../ci/feedback';
import type { ExerciseResult, Note } from '../results/results';
import type { CheckReport } from '../run/check';
import type { Say } from '../wording/wording';
import { colours } from './colours';
import { inertLine, paragraph, shortPath } from './terminal';

/** What `check` prints: for each exercise its verdict, what is wrong, and the evidence. */
export function describeCheck({ results, page, base, isolation }: CheckReport, say: Say): string {
  const [student] = results.students;
  const width = Math.max(...student.exercises.map(({ id }) => id.length));
  return [
    ...student.exercises.flatMap((exercise) => [
      verdictLine(exercise, width, say),
      ...detailLines(exercise, base, say),
    ]),
    ...student.notes.map((note) => noteLine(note, base, 0, say)),
    '',
    colours.bold(totalText(student, say)),
    colours.dim(say('terminal.conditions', { seed: inertLine(results.seed), isolation })),
    say('terminal.page', { path: shortPath(page) }),
  ].join('\n');
}

function verdictLine(
  { id, status, score, maxScore }: ExerciseResult,
  width: number,
  say: Say,
): string {
  const paint =
    status === 'pass' ? colours.green : status === 'missing' ? colours.yellow : colours.red;
  const sign = status === 'pass' ? '✓' : status === 'missing' ? '–' : '✗';
  const mark = score === null ? '' : say('terminal.mark', { score, maxScore });
  return `${paint(sign)} ${colours.bold(id.padEnd(width))}  ${paint(say(`results.status.${status}`))}  ${mark}`;
}

/** The diagnosis, the first failed checks, notes and console output, indented under the verdict. */
export function detailLines(exercise: ExerciseResult, base: string, say: Say): string[] {
  const { diagnosis, notes, output, file } = exercise;
  return [
    ...diagnosis.map((one) => paragraph(placed({ file, ...one }, base), 4)),
    ...evidenceLines(exercise, say).map((line) => colours.dim(paragraph(line, 4))),
    ...notes.map((note) => noteLine(note, base, 4, say)),
    ...(output ? [paragraph(outputText(output, say), 4)] : []),
  ];
}

function noteLine(note: Note, base: string, indent: number, say: Say): string {
  return colours.cyan(paragraph(say('terminal.note', { text: placed(note, base) }), indent));
}

/** `file:line:` first, as editors and terminals make a link of that. */
function placed({ file, line, message }: Note, base: string): string {
  if (file === undefined) return message;
  return `${shortPath(join(base, file))}${line ? `:${line}` : ''}: ${message}`;
}
