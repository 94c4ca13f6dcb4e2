import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { streamOf } from '../grader/core/sandbox/stream';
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

/** `references` are the cheapest draws, which leave the grader's own cost barest. */
export type ClassKind = 'references' | 'correct' | 'realistic';

const WRONG_ONE_IN = 3;

/** Writes a class in which no two files compile to the same code, so that no run serves two students. */
export function writeClass(folder: string, size: number, kind: ClassKind): string[] {
  const pools = EIGHT.map((id) => ({ id, right: correctAnswers(id), wrong: mistakenAnswers(id) }));
  return Array.from({ length: size }, (_, index) => {
    const student = join(folder, `student-${String(index + 1).padStart(4, '0')}`);
    mkdirSync(student, { recursive: true });
    for (const [place, { id, right, wrong }] of pools.entries()) {
      const [luck, choice] = streamOf('class', index, id).map(Math.abs);
      const pool = kind === 'realistic' && luck % WRONG_ONE_IN === 0 ? wrong : right;
      const { text } = kind === 'references' ? referenceOf(id) : pool[choice % pool.length];
      const helper = `helper${place}`;
      const own = text.replace("'../solution'", `'./${helper}'`);
      if (own !== text) writeFileSync(join(student, `${helper}.ts`), referenceOf(id).text);
      writeFileSync(join(student, `${id}.ts`), `${own}\nexport const author = ${index};\n`);
    }
    return student;
  });
}
