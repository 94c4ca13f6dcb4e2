import type { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch } from '../../sandbox/task';
import type { Check } from '../check';
import type { CaseContext } from '../kind';
import type { Observation } from '../observation';
import { measureStream } from '../shared/stream';
import { decide, type Experiment } from '../stages';
import { measureEstimator, negligible } from './checks';
import type { EstimateKey, EstimatorKey } from './key';

/** A batch of replicates at the key's n, and a smaller one at four times that. */
export interface ReplicateBatches {
  atN: EstimateBatch;
  atFourN: EstimateBatch;
}

export type EstimatorObservation = Observation<EstimatorKey> & { estimates: ReplicateBatches };

// Estimates made of counts can tie, but even at one chance in five, this many all do once in 10²².
const RERUN_REPLICATES = 32;

class EstimateExperiment implements Experiment {
  readonly batches: ReplicateBatches[] = [];

  constructor(
    private readonly runner: CaseRunner,
    private readonly key: EstimateKey,
  ) {}

  async extend(streamName: string): Promise<void> {
    const { batchSize } = this.runner;
    const { n } = this.key;
    const atN = await this.runner.estimate(streamName, batchSize, n);
    const atFourN = await this.runner.estimate(`${streamName} 4n`, Math.ceil(batchSize / 4), 4 * n);
    this.batches.push({ atN, atFourN });
  }

  checks(): Check[] {
    const atN = joined(this.batches.map((batch) => batch.atN));
    return measureEstimator(atN, joined(this.batches.map((batch) => batch.atFourN)), this.key);
  }
}

function joined(batches: EstimateBatch[]): EstimateBatch {
  const [first] = batches;
  const values = new Float64Array(batches.length * first.values.length);
  batches.forEach((batch, index) => values.set(batch.values, index * first.values.length));
  const effort = batches.reduce((total, batch) => total + batch.effort, 0);
  return { ...first, count: batches.length * first.count, values, effort };
}

export async function examineEstimates(
  runner: CaseRunner,
  key: EstimateKey,
  { thorough, isFirst }: CaseContext,
): Promise<{ checks: Check[]; estimates: ReplicateBatches }> {
  const rerunner = isFirst ? runner.afresh() : runner;
  const varies = key.sd > negligible(key);
  const rerun = varies && (await rerunner.estimate('twin', RERUN_REPLICATES, key.n));
  const { checks, screen } = await decide(() => new EstimateExperiment(runner, key), thorough);
  const [estimates] = screen.batches;
  if (rerun) checks.splice(1, 0, measureStream(estimates.atN, rerun, 'estimate'));
  return { checks, estimates };
}
