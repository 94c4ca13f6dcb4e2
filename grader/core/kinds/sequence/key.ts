import { UsageError } from '../../common/errors';
import type { CaseRunner } from '../../sandbox/case-runner';
import { inLawFile } from '../case-laws';
import { pilotSize } from '../key';
import type { KeyContext } from '../kind';
import { magnitudeOf, shortened } from '../summaries/columns';
import { REFERENCE_BATCHES, type SummaryKey, summaryKeyBuilder } from '../summaries/key';
import { DRAWN_LISTS, type PositionTable, positionTableOf } from './pictures';
import { listsOf, readLists } from './read-lists';

export interface SequenceKey {
  /** In the order of `summariesOf`. */
  summaries: SummaryKey[];
  /** A few of the reference's lists, to be drawn. */
  examples: number[][];
  /** Only if the lists are drawn as a table of positions. */
  positions?: PositionTable;
}

// Enough to place cells. Their weights come from other lists.
const PILOT_LISTS = 10_000;

export async function buildSequenceKey(
  runner: CaseRunner,
  { laws: { sequence = {} }, depth }: KeyContext,
): Promise<SequenceKey> {
  const { id } = runner.manifest;
  const read = async (streamName: string, count?: number): ReturnType<typeof readLists> => {
    const reading = await readLists(runner, sequence, streamName, count);
    inLawFile(runner, () => {
      if (reading.thrown !== undefined) throw reading.thrown as Error;
    });
    if (!reading.impossible) return reading;
    const { breach, entries } = reading.impossible;
    throw new UsageError('config.impossibleList', {
      id,
      case: runner.entry.id,
      entries,
      ...breach,
    });
  };
  const pilot = await read('pilot', pilotSize(PILOT_LISTS, runner));
  const scale = magnitudeOf(pilot.first.values.subarray(0, PILOT_LISTS));
  const builder = summaryKeyBuilder(pilot.summaries, pilot.columns, scale);
  const examples = listsOf(pilot.first, DRAWN_LISTS).map(shortened);
  const positions = sequence.picture === 'positions' ? positionTableOf(pilot.first) : undefined;
  for (let batch = 1; batch <= REFERENCE_BATCHES * depth; batch++) {
    builder.add((await read(`batch ${batch}`)).columns);
  }
  return { summaries: builder.finish(), examples, positions };
}
