import type { Case } from '../../common/exercise';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { ListBatch, ListTask } from '../../sandbox/task';
import type { Counts } from '../../statistics/cells/target';
import type { Sequence } from '../../statistics/laws';
import { sum } from '../../statistics/sample';
import type { CaseLaws } from '../case-laws';
import type { Check } from '../check';
import { SerialTally } from '../draws/checks/serial';
import { uniformsTally } from '../draws/examine-draws';
import type { CaseContext, Examined, QuickTest, Remark } from '../kind';
import type { Observation } from '../observation';
import { scalars } from '../shared/plots/marginal';
import { examineReuse } from '../shared/reuse';
import { drawsToTellStreams, measureStream, RERUN_STREAM } from '../shared/stream';
import { decide, type Experiment } from '../stages';
import { SummariesTally, type SummaryObservation, targetFor } from '../summaries/tally';
import type { SequenceKey } from './key';
import { ListReading, listTask, readLists, summariesOf } from './read-lists';

/** What is kept of an answer's lists on one case. */
export interface ListObservation {
  sequence: Sequence;
  first: ListBatch;
  summaries: SummaryObservation[];
  /** The share of the first lists that are impossible. */
  impossibleShare: number;
}

export type SequenceObservation = Observation<SequenceKey> & { lists: ListObservation };

// A table of successive values needs several classes, none of them rare.
const HEAVIEST_CELL = 0.3;
const NO_COUNTS: Counts = { size: 0, views: [], grids: [] };

/** A sequence's batches on one case, and every check that reads them. */
class ListExperiment implements Experiment {
  readonly summaries: SummariesTally;
  first!: ListReading;
  private impossible: ListReading['impossible'];
  private readonly serial?: { index: number; tally: SerialTally };
  private readonly uniforms: ReturnType<typeof uniformsTally>;
  private size = 0;

  constructor(
    private readonly runner: CaseRunner,
    key: SequenceKey,
    private readonly sequence: Sequence,
  ) {
    this.summaries = new SummariesTally(summariesOf(sequence), key.summaries);
    this.uniforms = uniformsTally(runner.manifest.maxUniforms);
    // The sum of a shuffle never varies and its trend does, so the last summary that varies serves.
    const index = key.summaries.findLastIndex(({ reference, applied, size }) => {
      const weights = reference?.viewWeights[0];
      return applied === size && weights && Math.max(...weights) < HEAVIEST_CELL * sum(weights);
    });
    if (index >= 0)
      this.serial = { index, tally: new SerialTally(key.summaries[index].reference!, 1) };
  }

  async extend(streamName: string): Promise<void> {
    this.add(await readLists(this.runner, this.sequence, streamName));
  }

  add(reading: ListReading): void {
    this.first ??= reading;
    this.impossible ??= reading.impossible;
    this.size += reading.count;
    this.uniforms.add(reading, true);
    const cells = this.summaries.add(reading.columns);
    const series = this.serial && cells[this.serial.index];
    if (series) this.serial!.tally.add(series);
  }

  checks(): Check[] {
    const invariants = invariantsCheck(this.impossible, this.size);
    if (invariants.violated) return [invariants, ...this.uniforms.checks()];
    const serial = this.serial?.tally.checks({ ...NO_COUNTS, size: this.size }) ?? [];
    return [
      invariants,
      this.summaries.check('summaries', 'law'),
      ...serial.filter(({ id }) => id === 'independence'),
      ...this.uniforms.checks(),
    ];
  }
}

function invariantsCheck(impossible: ListReading['impossible'], size: number): Check {
  const data = { ...impossible?.breach, entries: impossible?.entries, isCut: impossible?.isCut };
  // A run that ends early holds as many lists as fit, which would tell their length on a hidden case.
  const sampleSize = impossible ? undefined : size;
  return { id: 'invariants', criterion: 'law', violated: !!impossible, sampleSize, data };
}

export async function examineLists(
  runner: CaseRunner,
  key: SequenceKey,
  { laws: { sequence = {} }, thorough, isFirst }: CaseContext,
): Promise<Examined & { lists: ListObservation }> {
  const count = listsToTellStreams(key, sequence);
  // As for a sampler, a private generator must find no state that an earlier run left in a global.
  const rerunner = isFirst ? runner.afresh() : runner;
  const rerun =
    count <= runner.batchSize && (await readLists(rerunner, sequence, RERUN_STREAM, count));
  const { checks, screen, last } = await decide(
    () => new ListExperiment(runner, key, sequence),
    thorough,
  );
  const { first } = screen;
  // Lists that hold NaN all have the same fingerprint, whatever else they hold.
  if (
    rerun &&
    rerun.count === count &&
    first.count >= count &&
    rerun.fingerprints.every(Number.isFinite)
  ) {
    checks.splice(
      1,
      0,
      measureStream(scalars(first.fingerprints), scalars(rerun.fingerprints), 'law'),
    );
  }
  const lists = {
    sequence,
    first: first.first,
    summaries: screen.summaries.observations(last.summaries),
    impossibleShare: first.impossibleCount / first.count,
  };
  return { checks, lists };
}

// What is left over from other parameters is gross. These see an error of 8% in the CDF of a summary.
const LISTS_AFTER_OTHERS = 800;

/** Whether lists that are right on their own stay so after lists at other parameters. */
export function examineListsAfterOthers(
  observations: SequenceObservation[],
  runnerOn: (entry: Case) => CaseRunner,
): Promise<Remark[]> {
  return examineReuse(observations, 'law', ({ key, lists: { sequence }, case: entry }, others) => {
    const runner = runnerOn(entry);
    const earlier = others.map((one) => one.case.params);
    const experiment = new ListExperiment(runner, key, sequence);
    return {
      async extend(name) {
        const batch = await runner.run({ ...listTask(runner, name, LISTS_AFTER_OTHERS), earlier });
        experiment.add(new ListReading(sequence, batch.count).add(batch));
      },
      checks: () =>
        experiment.checks().filter(({ id }) => id === 'invariants' || id === 'summaries'),
    };
  });
}

/** Lists that agree have summaries that agree, so the most varied summary bounds the chance. */
function listsToTellStreams(key: SequenceKey, sequence: Sequence): number {
  const counts = summariesOf(sequence).map((summary, index) => {
    const ofSummary = key.summaries[index];
    const target = ofSummary.applied === ofSummary.size && targetFor(summary, ofSummary);
    return target ? drawsToTellStreams(target) : Infinity;
  });
  return Math.min(...counts);
}

// These see errors of 45%, 12% and 3% in the CDF of a summary. The last is a whole batch.
const QUICK_LISTS = [30, 400, 5000];

export function quickListTests(
  runner: CaseRunner,
  key: SequenceKey,
  { sequence = {} }: CaseLaws,
): QuickTest<ListTask>[] {
  const length = Math.max(1, ...key.examples.map((list) => list.length));
  return [...QUICK_LISTS, runner.batchSize].map((count) => ({
    task: listTask(runner, `quick ${count}`, count),
    points: count * length,
    checksOf(batch) {
      const reading = new ListReading(sequence, batch.count).add(batch);
      if (reading.impossible) return [invariantsCheck(reading.impossible, batch.count)];
      const experiment = new ListExperiment(runner, key, sequence);
      experiment.add(reading);
      const isFew = count < QUICK_LISTS.at(-1)!;
      return isFew ? [experiment.summaries.check('summaries', 'law')] : experiment.checks();
    },
  }));
}
