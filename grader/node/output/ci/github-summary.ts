import { appendFileSync, statSync } from 'node:fs';
import { nameWithId } from '../../../core/common/names';
import { meanMark } from '../../../core/common/points';
import type { ExerciseResult, Status } from '../../../core/common/results';
import { escapeMarkdown } from '../../../core/common/text';
import {
  classText,
  headingText,
  markText,
  noteText,
  outputText,
  remarks,
  totalText,
} from '../../../core/report/feedback';
import { explainingFailure } from '../../host/files';
import type { Exporter, ExportInput } from './exporters';

// GitHub drops the whole of a summary that is over 1 MiB. This leaves room to say that it was cut.
const MOST_BYTES = 2 ** 20 - 1024;

const SIGNS: Record<Status, string> = {
  pass: '✅',
  fail: '❌',
  error: '❌',
  timeout: '⏱️',
  missing: '➖',
  runs: '⚪',
};

/** The Markdown on a job's page. A shard writes none, since `merge` writes that of the class. */
export const githubSummary: Exporter = {
  prepare() {
    const file = process.env.GITHUB_STEP_SUMMARY;
    if (!file) return undefined;
    return (run) => explainingFailure(file, () => run.results.shard ?? append(file, run));
  },
};

function append(file: string, run: ExportInput): void {
  const lines = [
    `## ${escapeMarkdown(run.results.title)}\n`,
    ...(run.base === undefined ? classLines(run) : studentLines(run)),
  ];
  let room = MOST_BYTES - (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
  if (room <= 0) return;
  const kept = lines.filter((line) => (room -= Buffer.byteLength(line) + 1) >= 0);
  if (kept.length < lines.length) kept.push(`\n${run.say('ci.cut')}`);
  appendFileSync(file, `\n${kept.join('\n')}\n`);
}

function studentLines({ results, say }: ExportInput): string[] {
  const [student] = results.students;
  const row = (one: ExerciseResult): string =>
    tableRow([
      headingText(one.id, results),
      `${SIGNS[one.status]} ${say(`results.status.${one.status}`)}`,
      markText(one, say),
    ]);
  const item = (text: string): string => `- ${escapeMarkdown(text)}`;
  const section = (one: ExerciseResult): string[] => {
    const lines = remarks(one, say).map(item);
    if (one.output) lines.push(`\n<pre>${escapeMarkdown(outputText(one.output, say))}</pre>`);
    return lines.length > 0
      ? [`\n### ${SIGNS[one.status]} ${escapeMarkdown(one.id)}\n`, ...lines]
      : [];
  };
  return [
    `${totalText(student, say)}\n`,
    ...student.notes.map((note) => item(noteText(note, say))),
    tableHead([say('ci.exercise'), say('ci.verdict'), say('ci.mark')]),
    ...student.exercises.map(row),
    ...student.exercises.flatMap(section),
  ];
}

function classLines({ results, say }: ExportInput): string[] {
  const { students, exercises, notes } = results;
  const handedIn = students.filter(({ submitted, withheld }) => submitted && !withheld);
  const exerciseRows = exercises.map(({ id, points }, index) => {
    const marks = handedIn.map((student) => ({ ...student.exercises[index], submitted: true }));
    const passed = marks.filter(({ status }) => status === 'pass').length;
    const mean =
      marks.length === 0 ? '' : markText({ score: meanMark(marks), maxScore: points }, say);
    return tableRow([headingText(id, results), `${passed}/${handedIn.length}`, mean]);
  });
  const studentRows = students.map((student) => {
    const signs = student.exercises.map(({ status }) => SIGNS[status]).join('');
    return tableRow([nameWithId(student), markText(student, say), signs]);
  });
  return [
    `${classText(results, say)}\n`,
    ...notes.map((note) => `- ${escapeMarkdown(noteText(note, say))}`),
    tableHead([say('ci.exercise'), say('ci.passed'), say('ci.mean')]),
    ...exerciseRows,
    tableHead([say('ci.student'), say('ci.mark'), say('ci.exercises')]),
    ...studentRows,
  ];
}

function tableRow(cells: string[]): string {
  return `| ${cells.map(escapeMarkdown).join(' | ')} |`;
}

function tableHead(cells: string[]): string {
  return `\n${tableRow(cells)}\n|${' --- |'.repeat(cells.length)}`;
}
