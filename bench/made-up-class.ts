import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { streamOf } from '../dist/sandbox/stream';
import { correctAnswers, mistakenAnswers, referenceOf } from './answers';

export const EIGHT = [
  'exponential',
  'laplace',
  'binomial',
  'poisson',
  'normal',
  'normal-laplace',
  'beta-rejection',
  'poisson-rejection',
];

// Wrong answers cost a diagnosis, and a real class has them.
const WRONG_ONE_IN = 8;

/**
 * Writes a class in which no two files are the same, so that no cache serves two students.
 * With `plain`, all are the references: the cheapest draws, which leave the grader's own cost barest.
 */
export function writeClass(folder: string, size: number, plain: boolean = false): string[] {
  const pools = EIGHT.map((id) => ({ id, right: correctAnswers(id), wrong: mistakenAnswers(id) }));
  return Array.from({ length: size }, (_, index) => {
    const student = join(folder, `student-${String(index + 1).padStart(4, '0')}`);
    mkdirSync(student, { recursive: true });
    for (const { id, right, wrong } of pools) {
      const [luck, choice] = streamOf('class', index, id).map(Math.abs);
      const pool = luck % WRONG_ONE_IN === 0 && wrong.length > 0 ? wrong : right;
      const { text } = plain ? referenceOf(id) : pool[choice % pool.length];
      writeFileSync(join(student, `${id}.ts`), `${text}\nexport const author = ${index};\n`);
    }
    return student;
  });
}
