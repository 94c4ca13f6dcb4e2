import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../grader/node/host/files';

export interface Answer {
  exercise: string;
  name: string;
  text: string;
}

export function referenceOf(exercise: string): Answer {
  const text = readFileSync(join(packageRoot, 'reference', exercise, 'solution.ts'), 'utf8');
  return { exercise, name: 'reference', text };
}

/** The reference, and the tests' differently written correct answers. */
export function correctAnswers(exercise: string): Answer[] {
  const folder = join(packageRoot, 'tests', 'answers', 'correct', exercise);
  return [referenceOf(exercise), ...answersIn(folder, exercise)];
}

/** The exercise's shipped mistakes. Some import the parts that they get right from `../solution`. */
export function mistakenAnswers(exercise: string): Answer[] {
  return answersIn(join(packageRoot, 'reference', exercise, 'mistakes'), exercise);
}

function answersIn(folder: string, exercise: string): Answer[] {
  return readdirSync(folder).map((name) => {
    return { exercise, name, text: readFileSync(join(folder, name), 'utf8') };
  });
}
