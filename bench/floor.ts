import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import * as math from '../grader/core/math';
import { uniformSource } from './uniform-source';
import type { Workload } from './workload';

// The least that any grader must do: draw. Arguments: a file of cases, then folders of compiled code.

type Sample = (rng: () => number, params: object) => number;

const [workloadFile, ...students] = process.argv.slice(2);
const workload = JSON.parse(readFileSync(workloadFile, 'utf8')) as Workload;
const nextUniform = uniformSource();
let total = 0;
for (const student of students) {
  const samplers = new Map<string, Sample>();
  for (const { id, params, draws } of workload) {
    if (!samplers.has(id)) samplers.set(id, load(join(student, `${id}.js`)));
    const sample = samplers.get(id)!;
    for (let draw = 0; draw < draws; draw++) total += sample(nextUniform, params);
  }
}
console.log(total);

function load(file: string): Sample {
  const answer = {} as { sample: Sample };
  compileFunction(readFileSync(file, 'utf8'), ['exports', 'require'])(answer, () => math);
  return answer.sample;
}
