import { existsSync, readFileSync } from 'node:fs';
import { UsageError } from '../../../core/common/errors';
import { nameWithId } from '../../../core/common/names';
import type { ExerciseResult, StudentResult } from '../../../core/common/results';
import { inert } from '../../../core/common/text';
import { feedbackText, headingText, verdictText } from '../../../core/report/feedback';
import { isClear } from '../../../core/report/verdict';
import { explainingFailure, writeWhole } from '../../host/files';
import type { Exporter, ExportInput } from './exporters';
import { repositoryPath } from './repository-path';

/** A suite for each student and a test case for each exercise. */
export const junit: Exporter = {
  prepare({ junit: file }) {
    if (file === undefined) return undefined;
    if (file === '') throw new UsageError('usage.emptyFlag', { flag: '--junit' });
    // `check --junit laplace.ts` is an easy slip, and must not cost the answer.
    const earlier = explainingFailure(file, () => (existsSync(file) ? readFileSync(file) : ''));
    if (earlier.length > 0 && !/^\s*(<\?xml.*\?>\s*)?<testsuites?\b/.test(String(earlier))) {
      throw new UsageError('ci.notJunit', { file });
    }
    return (run) => writeWhole(file, documentOf(run));
  },
};

function documentOf(run: ExportInput): string {
  const { students, title } = run.results;
  const all = students.flatMap(({ exercises }) => exercises);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: title, ...countsOf(all) })}>`,
    ...students.flatMap((student) => suiteOf(student, run)),
    '</testsuites>\n',
  ].join('\n');
}

function suiteOf(student: StudentResult, { results, base, say }: ExportInput): string[] {
  // GitLab drops a test case whose names it has seen, and two students may have one name.
  const classname = nameWithId(student);
  const { exercises } = student;
  const cases = exercises.map((exercise) => {
    const file = repositoryPath(base, exercise.file);
    const text = escapeXml(feedbackText(exercise, say));
    const problem = problemOf(exercise);
    const message = attributes({ message: verdictText(exercise, say), type: exercise.status });
    const content = problem
      ? `<${problem}${message}>${text}</${problem}>`
      : text && `<system-out>${text}</system-out>`;
    const names = attributes({ classname, name: headingText(exercise.id, results), file });
    return `    <testcase${names}>${content}</testcase>`;
  });
  const head = attributes({ name: classname, ...countsOf(exercises) });
  return [`  <testsuite${head}>`, ...cases, '  </testsuite>'];
}

/** An error is the grader's own. Whatever the student's code did is a failure. */
function problemOf({ status, score }: ExerciseResult): 'error' | 'failure' | undefined {
  if (score === null) return 'error';
  return isClear({ status }) ? undefined : 'failure';
}

function countsOf(exercises: ExerciseResult[]): Record<string, number> {
  const count = (kind: string): number => exercises.filter((one) => problemOf(one) === kind).length;
  return { tests: exercises.length, failures: count('failure'), errors: count('error') };
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
    .join('');
}

/** XML has no way at all to write some characters. GitLab reads `[[ATTACHMENT|…]]` as an order. */
function escapeXml(text: string): string {
  return inert(text)
    .replace(/[\p{Surrogate}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |')
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
