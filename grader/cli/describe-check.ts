import { join } from 'node:path';
import colours from 'picocolors';
import type { ExerciseResult, Note } from '../results/results';
import type { CheckReport } from '../run/check';
import type { Say } from '../wording/wording';
import { inertLine, paragraph, shortPath } from './terminal';

// The page has them all.
const MOST_CHECKS = 2;
const MOST_OUTPUT_LINES = 8;

/** What `check` prints: for each exercise its verdict, what is wrong, and the evidence. */
export function describeCheck({ results, page, base, isolation }: CheckReport, say: Say): string {
  const [student] = results.students;
  const width = Math.max(...student.exercises.map(({ id }) => id.length));
  const passed = student.exercises.filter(({ status }) => status === 'pass').length;
  const { score, maxScore } = student;
  const total = say('terminal.checked', {
    passed,
    count: student.exercises.length,
    score,
    maxScore,
  });
  return [
    ...student.exercises.flatMap((exercise) => [
      verdictLine(exercise, width, say),
      ...detailLines(exercise, base, say),
    ]),
    ...student.notes.map((note) => noteLine(note, base, 0, say)),
    '',
    colours.bold(score === null ? say('terminal.incomplete') : total),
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
  const { diagnosis, checks, notes, output, file } = exercise;
  const failed = checks.filter(({ passed }) => !passed);
  // One row for each kind of check says more than the same row for each case.
  const kinds = failed.filter(({ id }, at) => failed.findIndex((one) => one.id === id) === at);
  const evidence = kinds.slice(0, MOST_CHECKS).map((check) => {
    const name = say(`checks.${check.id}.name`);
    const hasPValue = check.pValue !== undefined;
    return say('terminal.evidence', { ...check, name, hasPValue, isTiny: check.pValue! < 1e-300 });
  });
  const more = failed.length - evidence.length;
  if (more > 0) evidence.push(say('terminal.moreChecks', { more }));
  const printed = output?.trimEnd().split('\n') ?? [];
  const shown = printed.slice(0, MOST_OUTPUT_LINES).map((line) => `│ ${line}`);
  if (printed.length > shown.length) shown.push('│ …');
  return [
    ...diagnosis.map((one) => paragraph(placed({ file, ...one }, base), 4)),
    ...evidence.map((line) => colours.dim(paragraph(line, 4))),
    ...notes.map((note) => noteLine(note, base, 4, say)),
    ...(output ? [paragraph([say('terminal.output'), ...shown].join('\n'), 4)] : []),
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
