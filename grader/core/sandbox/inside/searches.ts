import type { SearchTask } from '../task';
import { halted } from './halt';
import { Doubles, type Job, reserve } from './job';
import { exported } from './linker';
import { resetMeter, rng, startStream } from './meter';
import { copyDraw } from './returned';
import type { Exports } from './trials';

// A run that takes this many times its budget ends the batch, which could otherwise take minutes.
const FAR_BEYOND = 2;

/** Lays out each run's calls to `cost`, then each run's first hit, then the points. */
export function startSearches(task: SearchTask, answer: Exports, params: Exports): Job {
  const { count, budget, enough, vector, dimension } = task;
  const shape = { vector, dimension };
  const optimise = exported(answer, 'optimise');
  const size = count * (2 + dimension);
  const values = new Doubles(reserve(8 * size), 0, size);
  const cost = params.cost as (point: unknown) => number;
  let done = 0;
  let calls = 0;
  let firstHit = 0;

  params.cost = (point: unknown): number => {
    const value = cost(point);
    calls++;
    if (firstHit === 0 && value <= enough) firstHit = calls;
    return value;
  };

  function advance(): boolean {
    if (done === task.replayAt) startStream(task.stream);
    resetMeter();
    calls = firstHit = 0;
    const point = optimise(rng, params, budget);
    if (halted.by !== undefined) return false;
    copyDraw('optimise', point, shape, values, 2 * count + done * dimension);
    values[done] = calls;
    values[count + done] = firstHit;
    return ++done < count && calls <= FAR_BEYOND * budget;
  }

  return { advance, summary: () => `[${done}]` };
}
