import { closeSync, openSync, readSync } from 'node:fs';
import type { Results, StudentResult } from '../../core/common/results';
import { validate } from '../course/read-config';
import type { Content } from '../host/files';

export const RESULTS_FILE = 'results.json';
/** The page beside it: the class's, or for `check` the student's. */
export const PAGE_FILE = 'index.html';
export const REVIEW_FILE = 'review.html';

/** A student's line of results.json. One that breaks the schema is a fault of the grader. */
export function studentLine(student: StudentResult): string {
  try {
    validate('results#/definitions/student', student, RESULTS_FILE);
  } catch (error) {
    throw new Error(`a result breaks the schema: ${(error as Error).message}`, { cause: error });
  }
  return JSON.stringify(student);
}

/** The head, then a line for each student, so that a large class is never one string. */
export function resultsContent(head: Omit<Results, 'students'>, lines: Iterable<string>): Content {
  function* pieces(): Iterable<string> {
    yield `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "students": [`;
    let separator = '';
    for (const line of lines) {
      yield `${separator}\n    ${line}`;
      separator = ',';
    }
    yield '\n  ]\n}\n';
  }
  return { pieces: pieces() };
}

/** The seed of a results.json of ours, which may be too large to be worth parsing. */
export function seedInResults(file: string): string | undefined {
  try {
    const descriptor = openSync(file, 'r');
    const start = Buffer.alloc(4096);
    try {
      readSync(descriptor, start);
    } finally {
      closeSync(descriptor);
    }
    const seed = /"formatVersion":\s*\d+,\s*"seed":\s*("(?:[^"\\]|\\.)*")/.exec(start.toString());
    return seed ? (JSON.parse(seed[1]) as string) : undefined;
  } catch {
    return undefined;
  }
}
