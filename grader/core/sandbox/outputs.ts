import type { Received } from './messages';
import type {
  ChainStates,
  ChainTask,
  DrawBatch,
  DrawTask,
  ListBatch,
  ListTask,
  SearchBatch,
  SearchTask,
  Task,
  TaskOutputs,
} from './task';

/** Reads a reply as the output of its task. One of the wrong size is a fault of the sandbox. */
export function readOutput(task: Task, { reply, numbers }: Received): TaskOutputs[Task['loop']] {
  const { figures } = reply;
  if (!figures.every(Number.isFinite)) throw new Error('the sandbox sent malformed figures');
  if (task.loop === 'draws') return readDraws(task, figures, numbers);
  if (task.loop === 'lists') return readLists(task, figures, numbers);
  if (task.loop === 'chains') return readChains(task, figures, numbers);
  if (task.loop === 'searches') return readSearches(task, figures, numbers);
  if (task.loop === 'call') {
    expectBytes(
      numbers,
      figures.reduce((size, length) => size * length, 8),
    );
    return { shape: figures, numbers: Array.from(new Float64Array(numbers)) };
  }
  const { count, n } = task;
  expectBytes(numbers, 8 * 3 * count);
  const [uniforms, turns, ...counts] = figures;
  const names = Object.keys(task.params);
  const calls = Object.fromEntries(names.map((name, index) => [name, counts[index] ?? 0]));
  const work = { uniforms, turns, calls };
  return { count, dimension: 3, values: new Float64Array(numbers), n, work };
}

function readDraws(task: DrawTask, figures: number[], numbers: ArrayBuffer): DrawBatch {
  const { count, dimension, candidates = 0 } = task;
  const [total, least, most, strays] = figures;
  const trialsAt = 8 * dimension * (count + candidates);
  expectBytes(numbers, trialsAt + (candidates > 0 ? 4 * count : 0));
  const values = new Float64Array(numbers, 0, count * dimension);
  const batch: DrawBatch = { count, dimension, values, uniforms: { total, least, most } };
  if (candidates === 0) return batch;
  const first = new Float64Array(numbers, values.byteLength, candidates * dimension);
  batch.rejection = {
    trials: new Uint32Array(numbers, trialsAt),
    candidates: { count: candidates, dimension, values: first },
    strays,
  };
  return batch;
}

function readLists(task: ListTask, figures: number[], numbers: ArrayBuffer): ListBatch {
  const [count, size, total, least, most] = figures;
  expectBytes(numbers, 8 * (task.count + size));
  return {
    count,
    lengths: new Float64Array(numbers, 0, count),
    values: new Float64Array(numbers, 8 * task.count),
    uniforms: { total, least, most },
  };
}

function readChains(
  { starts, times, dimension }: ChainTask,
  [calls]: number[],
  numbers: ArrayBuffer,
): ChainStates[] {
  expectBytes(numbers, 8 * starts.length * times.length);
  return times.map((_, index) => ({
    count: starts.length / dimension,
    dimension,
    values: new Float64Array(numbers, 8 * starts.length * index, starts.length),
    callsPerStep: calls / (starts.length / dimension) / times.at(-1)!,
  }));
}

function readSearches(task: SearchTask, [done]: number[], numbers: ArrayBuffer): SearchBatch {
  const { count, dimension } = task;
  expectBytes(numbers, 8 * count * (2 + dimension));
  return {
    count: done,
    dimension,
    calls: new Float64Array(numbers, 0, done),
    firstHits: new Float64Array(numbers, 8 * count, done),
    values: new Float64Array(numbers, 16 * count, done * dimension),
  };
}

function expectBytes(numbers: ArrayBuffer, size: number): void {
  if (numbers.byteLength !== size) throw new Error('the sandbox sent a reply of the wrong size');
}
