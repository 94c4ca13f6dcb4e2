import type { ListTask } from '../task';
import { halt, halted } from './halt';
import { Doubles, type Job, output, reserve } from './job';
import { exported } from './linker';
import { resetMeter, rng, uniformsTaken } from './meter';
import { isList, wrongType } from './returned';
import type { Exports } from './trials';

const SLICE = 128;
/** A run ends early rather than hold more numbers than this, which take 8 MB. */
const MOST_VALUES = 2 ** 20;

/** Lays out the lengths, then the lists one after another. */
export function startLists(task: ListTask, answer: Exports, params: unknown): Job {
  const { count, maxLength } = task;
  const sample = exported(answer, 'sample');
  for (let index = 0; index < (task.earlier?.length ?? 0); index++) {
    resetMeter();
    sample(rng, task.earlier![index]);
  }
  const room = count * maxLength < MOST_VALUES ? count * maxLength : MOST_VALUES;
  const buffer = reserve(8 * (count + room));
  const lengths = new Doubles(buffer, 0, count);
  const values = new Doubles(buffer, 8 * count, room);
  const uniforms = { total: 0, least: 2 ** 30 - 1, most: 0 };
  let done = 0;
  let size = 0;

  function addList(): void {
    resetMeter();
    const list = sample(rng, params);
    const taken = uniformsTaken();
    uniforms.total += taken;
    if (taken < uniforms.least) uniforms.least = taken;
    if (taken > uniforms.most) uniforms.most = taken;
    lengths[done] = copyList(list, maxLength, values, size);
    size += lengths[done++];
    output.used = 8 * (count + size);
  }

  const hasMore = (): boolean => done < count && size + maxLength <= room;

  function advance(): boolean {
    for (let turn = 0; turn < SLICE && hasMore() && halted.by === undefined; turn++) addList();
    return hasMore();
  }

  const summary = (): string =>
    `[${done},${size},${uniforms.total},${uniforms.least},${uniforms.most}]`;
  // Long lists fill the room before their number is reached.
  const progress = (): number => (done / count > size / room ? done / count : size / room);
  return { advance, summary, progress };
}

/** Copies a list at once, because the student may reuse the array, and gives its length. */
function copyList(list: unknown, maxLength: number, into: Float64Array, at: number): number {
  if (!isList(list)) return wrongType('sample', 'list', list);
  const length: unknown = list.length;
  // A DataView has no length, and a proxy may give anything.
  if (typeof length !== 'number' || length < 0 || length % 1 !== 0) {
    return wrongType('sample', 'list', list);
  }
  if (length > maxLength) halt('tooLong', `${maxLength}`);
  for (let index = 0; index < length; index++) {
    const value = list[index];
    into[at + index] = typeof value === 'number' ? value : wrongType('sample', 'list', list);
  }
  return length;
}
