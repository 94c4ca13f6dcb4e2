import { functionNamedBy } from '../../common/exercise';
import type { Task } from '../task';
import { startCall } from './call';
import { startChains } from './chains';
import { printed } from './console';
import { describe } from './describe';
import { primeDraws, startDraws } from './draws';
import { startEstimates } from './estimates';
import { prepareGlobals } from './globals';
import { halted, stackOf } from './halt';
import { Doubles, type Job } from './job';
import { exported, instantiate } from './linker';
import { startLists } from './lists';
import { meter, startStream } from './meter';
import { startSearches } from './searches';
import { type Exports, trials } from './trials';

export { printed } from './console';
export { halted } from './halt';
export { output } from './job';
export { define, link } from './linker';
export { meter } from './meter';

/** A task, with what the context needs to run it. It comes in as JSON, so no outside object does. */
export interface Order {
  task: Task;
  /** Module numbers: the answer, and the functions that parameters may name. */
  entry: number;
  functions?: number;
  uniformLimit: number;
  turnLimit: number;
  /** Of uniforms and of turns, while modules load. Students leave trial runs at the top level. */
  loadLimit: number;
  /** For an edited answer: the most loop turns and calls in the whole task. */
  taskStepLimit?: number;
  /** How much console output to keep, while modules load and afterwards. */
  loadOutputRoom: number;
  outputRoom: number;
}

const { parse } = JSON;
const { apply } = Reflect;
const { defineProperty, keys, setPrototypeOf } = Object;

const NO_CALLS = new Doubles(0);

export const current: { job: Job | undefined } = { job: undefined };

prepareGlobals();
primeDraws();

export function start(json: string): boolean {
  // Without prototypes, a field that is absent cannot be supplied through Object.prototype.
  const order = setPrototypeOf(parse(json), null) as Order;
  const task = setPrototypeOf(order.task, null) as Task;
  current.job = halted.by = trials.proposal = undefined;
  trials.isRecording = meter.usedMathRandom = false;
  meter.uniformLimit = meter.turnLimit = order.loadLimit;
  meter.steps = 0;
  meter.givenCalls = NO_CALLS;
  meter.stepLimit = order.taskStepLimit ?? 0;
  printed.text = '';
  printed.room = order.loadOutputRoom;
  const stream = task.stream ?? [1, 2, 3, 4];
  // Loading has a stream of its own, so that it cannot shift the uniforms of the draws.
  startStream([stream[3], stream[2], stream[1], stream[0]]);
  return guarded(() => {
    if (order.functions !== undefined) {
      const functions = instantiate(order.functions);
      const earlier = ('earlier' in task && task.earlier) || [];
      meter.givenCalls = supplyFunctions(task.params, functions);
      for (let index = 0; index < earlier.length; index++)
        supplyFunctions(earlier[index], functions);
    }
    const answer = instantiate(order.entry);
    meter.uniformLimit = order.uniformLimit;
    meter.turnLimit = order.turnLimit;
    printed.room = order.outputRoom - printed.text.length;
    startStream(stream);
    if (task.loop === 'draws') current.job = startDraws(task, answer, task.params);
    else if (task.loop === 'estimates') current.job = startEstimates(task, answer, task.params);
    else if (task.loop === 'lists') current.job = startLists(task, answer, task.params);
    else if (task.loop === 'chains') current.job = startChains(task, answer, task.params);
    else if (task.loop === 'searches') current.job = startSearches(task, answer, task.params);
    else current.job = startCall(task, answer, task.params);
    return true;
  });
}

export function advance(): boolean {
  return guarded(current.job!.advance);
}

/** Puts each function in the place of its name, and gives the counters of their calls. */
function supplyFunctions(params: Exports, functions: Exports): typeof meter.givenCalls {
  const names = keys(params);
  const calls = new Doubles(names.length);
  for (let index = 0; index < names.length; index++) {
    const name = functionNamedBy(params[names[index]]);
    if (typeof name !== 'string') continue;
    const given = exported(functions, name);
    const counted = (...values: unknown[]): unknown => {
      calls[index]++;
      return apply(given, undefined, values);
    };
    // An answer may key a cache by a function's name or text, so each must have its own.
    defineProperty(counted, 'name', { value: name });
    counted.toString = () => `function ${name}() { [native code] }`;
    params[names[index]] = counted;
  }
  return calls;
}

/** Whatever is thrown stays in the context: only text leaves it. */
function guarded(work: () => boolean): boolean {
  try {
    return work() && halted.by === undefined;
  } catch (thrown) {
    // The place comes first, as describing the value may throw again.
    const stack = stackOf(thrown);
    halted.by ??= { kind: 'threw', detail: describe(thrown, 300), stack };
    return false;
  }
}
