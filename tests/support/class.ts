import { join } from 'node:path';
import { folderWith, montegrade, readResults } from './command';

/** Grades a class given as files by path, and gives its results with a way to look one up. */
export function gradeClass(files, flags = [], options = {}) {
  const [input, out] = [folderWith(files), join(folderWith(), 'out')];
  const run = montegrade(['grade', input, '--seed', 'test', '--out', out, ...flags], options);
  if (run.status !== 0) throw new Error(`exit ${run.status}\n${run.stderr}`);
  const results = readResults(out);
  const resultOf = (student, exercise) =>
    results.students.find(({ id }) => id === student).exercises.find(({ id }) => id === exercise);
  return { ...run, input, out, results, resultOf };
}

/** The flags that apply an assignment with these fields. */
export const withAssignment = (fields) => [
  '--assignment',
  join(folderWith({ 'assignment.json': JSON.stringify(fields) }), 'assignment.json'),
];
