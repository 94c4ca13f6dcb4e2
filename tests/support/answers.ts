import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass } from './class';
import { root } from './command';

/** The files of tests/answers/<set>/<exercise>/, as { exercise, name, text }. */
export function answersIn(set) {
  const folder = join(root, 'tests', 'answers', set);
  return readdirSync(folder).flatMap((exercise) =>
    readdirSync(join(folder, exercise)).map((file) => ({
      exercise,
      name: file.replace('.ts', ''),
      text: readFileSync(join(folder, exercise, file), 'utf8'),
    })),
  );
}

/** Grades them all in one run, each as a student of its own, and gives a way to look one up. */
export function gradeAnswers(answers) {
  const studentOf = ({ exercise, name }) => `student.${exercise}.${name}`;
  const files = answers.map((answer) => [
    `${studentOf(answer)}/${answer.exercise}.ts`,
    answer.text,
  ]);
  const { resultOf } = gradeClass(Object.fromEntries(files));
  return (answer) => resultOf(studentOf(answer), answer.exercise);
}
