import type { EstimateTask } from '../task';
import { halted } from './halt';
import { Doubles, type Job, reserve } from './job';
import { exported } from './linker';
import { meter, resetMeter, rng, startStream, uniformsTaken } from './meter';
import { wrongType } from './returned';
import type { Exports } from './trials';

type Estimate = { value?: unknown; low?: unknown; high?: unknown } | null | undefined;

export function startEstimates(task: EstimateTask, answer: Exports, params: unknown): Job {
  const estimate = exported(answer, 'estimate');
  const values = new Doubles(reserve(8 * 3 * task.count), 0, 3 * task.count);
  for (let index = 0; index < (task.earlier?.length ?? 0); index++) {
    resetMeter();
    estimate(rng, task.earlier![index], task.n);
  }
  let done = 0;
  let uniforms = 0;
  let turns = 0;

  function advance(): boolean {
    if (done === task.replayAt) startStream(task.stream);
    resetMeter();
    const result = estimate(rng, params, task.n) as Estimate;
    if (halted.by !== undefined) return false;
    uniforms += uniformsTaken();
    turns += meter.turns;
    const number = (part: unknown): number =>
      typeof part === 'number'
        ? part
        : wrongType('estimate', task.isBare ? 'value' : 'estimate', result);
    values[3 * done] = number(result?.value);
    values[3 * done + 1] = task.isBare ? values[3 * done] : number(result?.low);
    values[3 * done + 2] = task.isBare ? values[3 * done] : number(result?.high);
    return ++done < task.count;
  }

  function summary(): string {
    let figures = `${uniforms},${turns}`;
    for (let index = 0; meter.givenCalls[index] !== undefined; index++)
      figures += `,${meter.givenCalls[index]}`;
    return `[${figures}]`;
  }

  return { advance, summary, progress: () => done / task.count };
}
