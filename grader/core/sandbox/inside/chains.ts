import type { ChainTask } from '../task';
import { halted } from './halt';
import { Doubles, type Job, reserve } from './job';
import { exported } from './linker';
import { meter, resetMeter, rng, startStream } from './meter';
import { copyDraw } from './returned';
import type { Exports } from './trials';

const SLICE = 128;

/** Lays out the states of all the chains at the first time, then at the next, and so on. */
export function startChains(task: ChainTask, answer: Exports, params: unknown): Job {
  const { name, starts, times, vector, dimension } = task;
  const shape = { vector, dimension };
  const step = exported(answer, name);
  for (let index = 0; index < (task.earlier?.length ?? 0); index++) {
    resetMeter();
    step(rng, task.earlier![index], task.earlierStates![index]);
  }
  const size = starts.length;
  const values = new Doubles(reserve(8 * size * times.length), 0, size * times.length);
  const state = new Doubles(dimension);
  let done = 0;

  /** Each call gets a plain array of its own, which it may change or keep. */
  function argument(): number | number[] {
    if (!vector) return state[0];
    const copy: number[] = [];
    for (let index = 0; index < dimension; index++) copy[index] = state[index];
    return copy;
  }

  function runChain(at: number): void {
    if (at / dimension === task.replayAt) startStream(task.stream);
    for (let index = 0; index < dimension; index++) state[index] = starts[at + index];
    for (let time = 1, kept = 0; kept < times.length && halted.by === undefined; time++) {
      resetMeter();
      copyDraw(name, step(rng, params, argument()), shape, state, 0);
      if (time < times[kept]) continue;
      const row = kept++ * size + at;
      for (let index = 0; index < dimension; index++) values[row + index] = state[index];
    }
  }

  function advance(): boolean {
    for (let turn = 0; turn < SLICE && done < size; turn++, done += dimension) runChain(done);
    return done < size;
  }

  function summary(): string {
    let calls = 0;
    for (let index = 0; meter.givenCalls[index] !== undefined; index++)
      calls += meter.givenCalls[index];
    return `[${calls}]`;
  }

  return { advance, summary, progress: () => done / size };
}
