import type { CallTask } from '../task';
import { Doubles, type Job, reserve } from './job';
import { exported } from './linker';
import { resetMeter, rng } from './meter';
import { isList, wrongType } from './returned';
import type { Exports } from './trials';

const { apply } = Reflect;

/** No exact function has reason to return more numbers than this. */
const MOST_VALUES = 1_000_000;

/** Calls one export, which must give a number, a list of numbers or a matrix. */
export function startCall(task: CallTask, answer: Exports, params: unknown): Job {
  const { name } = task;
  const target = exported(answer, name);
  const given: unknown[] = task.stream === undefined ? [] : [rng];
  if (task.arguments === undefined) given[given.length] = params;
  for (let index = 0; index < (task.arguments?.length ?? 0); index++) {
    given[given.length] = (params as Exports)[task.arguments![index]];
  }
  if (task.last !== undefined) given[given.length] = task.last;
  let shape = '';

  function advance(): boolean {
    resetMeter();
    const result: unknown = apply(target, undefined, given);
    const refuse = (): never => wrongType(name, 'values', result);
    const isMatrix = isList(result) && isList(result[0]);
    const rows = (isMatrix ? result : [isList(result) ? result : [result]]) as unknown[][];
    const height = +rows.length;
    const width = +rows[0].length;
    if (!(height * width <= MOST_VALUES)) refuse();
    const values = new Doubles(reserve(8 * height * width), 0, height * width);
    for (let row = 0; row < height; row++) {
      if (!isList(rows[row]) || rows[row].length !== width) refuse();
      for (let column = 0; column < width; column++) {
        const value = rows[row][column];
        values[row * width + column] = typeof value === 'number' ? value : refuse();
      }
    }
    shape = isMatrix ? `${height},${width}` : isList(result) ? `${width}` : '';
    return false;
  }

  return { advance, summary: () => `[${shape}]` };
}
