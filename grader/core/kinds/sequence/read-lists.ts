import type { Localised } from '../../common/language';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { ListBatch, ListTask } from '../../sandbox/task';
import type { Sequence, Summary } from '../../statistics/laws';
import { type Columns, emptyColumns } from '../summaries/columns';
import { defaultSummaries } from './summaries';

// Ten times the longest path of a usual course.
const DEFAULT_MAX_LENGTH = 1000;
// Enough to show a list in a message.
const SHOWN_ENTRIES = 8;

/** Why a list is impossible. */
export type Breach =
  | { kind: 'notFinite'; position: number; value: number }
  | { kind: 'length'; length: number; expected: number }
  | { kind: 'rule'; rule: Localised; index: number };

/** A batch of lists, read for all that the checks need. */
export class ListReading {
  readonly summaries: Summary[];
  readonly columns: Columns;
  /** One number for each list, which differs where the lists do. */
  readonly fingerprints: Float64Array;
  /** The first impossible list that is short enough to show whole, or else the start of the first. */
  impossible?: { breach: Breach; entries: number[]; isCut: boolean };
  impossibleCount = 0;
  /** What law.ts first threw. A rule that throws is broken, and such a summary does not apply. */
  thrown?: unknown;
  /** The first run's lists, as they were returned. */
  first!: ListBatch;
  count = 0;
  readonly uniforms = { total: 0, least: Infinity, most: 0 };

  constructor(
    private readonly sequence: Sequence,
    size: number,
  ) {
    this.summaries = summariesOf(sequence);
    this.columns = emptyColumns(this.summaries, size);
    this.fingerprints = new Float64Array(size);
  }

  add(batch: ListBatch): this {
    const { uniforms } = this;
    this.first ??= batch;
    uniforms.total += batch.uniforms.total;
    uniforms.least = Math.min(uniforms.least, batch.uniforms.least);
    uniforms.most = Math.max(uniforms.most, batch.uniforms.most);
    for (let row = 0, at = 0; row < batch.count; at += batch.lengths[row++]) {
      this.read(batch.values.subarray(at, at + batch.lengths[row]));
    }
    return this;
  }

  private read(returned: Float64Array): void {
    const { summaries, columns } = this;
    const row = this.count++;
    const list = this.sequence.anyOrder ? returned.slice().sort() : returned;
    const fingerprint = (this.fingerprints[row] = fingerprintOf(list));
    const notFinite = Number.isFinite(fingerprint) ? undefined : notFiniteIn(returned);
    const breach = notFinite ?? this.breachOf(list);
    if (breach) {
      this.impossibleCount++;
      const isCut = returned.length > SHOWN_ENTRIES;
      if (!this.impossible || (this.impossible.isCut && !isCut)) {
        this.impossible = { breach, entries: [...returned.subarray(0, SHOWN_ENTRIES)], isCut };
      }
    }
    if (notFinite) return;
    // The default summaries can read any list, and tell one impossible answer from another.
    const from = breach ? (this.sequence.summaries?.length ?? 0) : 0;
    for (let index = from; index < summaries.length; index++) {
      try {
        columns[index][row] = summaries[index].of(list) ?? NaN;
      } catch (error) {
        this.thrown ??= error;
      }
    }
  }

  private breachOf(list: Float64Array): Breach | undefined {
    const { length: expected = list.length, invariants = [] } = this.sequence;
    if (list.length !== expected) return { kind: 'length', length: list.length, expected };
    for (let index = 0; index < invariants.length; index++) {
      try {
        if (invariants[index].holds(list)) continue;
      } catch (error) {
        this.thrown ??= error;
      }
      return { kind: 'rule', rule: invariants[index].rule, index };
    }
    return undefined;
  }
}

export function summariesOf(sequence: Sequence): Summary[] {
  return [...(sequence.summaries ?? []), ...defaultSummaries(sequence)];
}

/** Roots of different numbers as weights keep apart even lists of whole numbers. */
function fingerprintOf(list: Float64Array): number {
  let total = Math.PI * list.length;
  for (let index = 0; index < list.length; index++) total += Math.sqrt(index + 0.3) * list[index];
  return total;
}

function notFiniteIn(list: Float64Array): Breach | undefined {
  const position = list.findIndex((value) => !Number.isFinite(value));
  return position < 0 ? undefined : { kind: 'notFinite', position, value: list[position] };
}

export function listTask(runner: CaseRunner, streamName: string, count: number): ListTask {
  const { maxLength = DEFAULT_MAX_LENGTH } = runner.manifest;
  return { loop: 'lists', ...runner.given(streamName), count, maxLength };
}

/** Draws and reads a batch. Long lists take several runs, which end at an impossible list. */
export async function readLists(
  runner: CaseRunner,
  sequence: Sequence,
  streamName: string,
  count: number = runner.batchSize,
): Promise<ListReading> {
  const reading = new ListReading(sequence, count);
  while (reading.count < count && !reading.impossible) {
    const task = listTask(runner, `${streamName} from ${reading.count}`, count - reading.count);
    reading.add(await runner.run(task));
  }
  reading.columns.forEach((column, index, all) => (all[index] = column.subarray(0, reading.count)));
  return reading;
}

/** The first lists of a batch. */
export function listsOf({ count, lengths, values }: ListBatch, most: number): Float64Array[] {
  let end = 0;
  return Array.from(lengths.subarray(0, Math.min(count, most)), (length) =>
    values.subarray(end, (end += length)),
  );
}
