import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Results } from '../../../core/common/results';
import { inert, inertLine } from '../../../core/common/text';
import {
  feedbackText,
  headingText,
  noteText,
  totalText,
  verdictText,
} from '../../../core/report/feedback';
import { isClear } from '../../../core/report/verdict';
import { openCourse } from '../../course/course';
import { packageRoot } from '../../host/files';
import { RESULTS_FILE } from '../../output/results-file';
import { DEFAULT_OUT } from '../options';

declare const test: (name: string, body: () => void) => void;
declare const afterAll: (body: () => void) => void;

// Only the grader's own annotations can start a line so.
const ANNOTATION = /^::.*\n/gm;

/** Checks the work in a folder, and makes each exercise a Jest test. A handout's test file calls it. */
export function testExercises(folder: string): void {
  // Inside Jest's own context, the grader's arithmetic would be several times slower.
  const command = [join(packageRoot, 'dist', 'cli', 'main.js'), 'check'];
  const options = { cwd: folder, env: { ...process.env, NO_COLOR: '1' }, maxBuffer: Infinity };
  const run = spawnSync(process.execPath, command, options);
  if (run.status !== 0 && run.status !== 1) {
    const printed = run.error?.message ?? `${run.stdout}${run.stderr}`.replace(ANNOTATION, '');
    return test('montegrade check', () => fail(printed));
  }
  const results = JSON.parse(
    readFileSync(join(folder, DEFAULT_OUT, RESULTS_FILE), 'utf8'),
  ) as Results;
  const { say } = openCourse({}, false);
  const [student] = results.students;
  const closing = student.notes.map((note) => noteText(note, say));
  for (const exercise of student.exercises) {
    const feedback = feedbackText(exercise, say);
    const passed = isClear(exercise);
    if (passed && feedback) closing.push(exercise.id, feedback.replace(/^/gm, '    '));
    test(inertLine(headingText(exercise.id, results)), () => {
      if (!passed) fail(`${verdictText(exercise, say)}\n\n${feedback}`);
    });
  }
  closing.push(
    totalText(student, say),
    say('terminal.page', { path: join(DEFAULT_OUT, 'index.html') }),
  );
  const annotations = String(run.stdout).match(ANNOTATION) ?? [];
  afterAll(
    () => void process.stdout.write(`${annotations.join('')}${inert(closing.join('\n'))}\n\n`),
  );
}

/**
 * Jest dims all but the first line of a message unless a stack frame follows, and it hides this
 * frame. One in the student's file would have Jest print their code, workflow commands and all.
 */
function fail(text: string): never {
  const message = inert(text).replace(/^\s*(?=at\s)/gm, '· ');
  throw Object.assign(new Error(message), {
    stack: `${message}\n    at run (node:internal/test:1:1)`,
  });
}
