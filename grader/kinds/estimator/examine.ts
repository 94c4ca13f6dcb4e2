import type { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch } from '../../sandbox/task';
import { decide, type Experiment, type Finding, type Measure, settle } from '../check';
import type { EstimateKey } from '../key';
import type { EstimateObservation } from '../observation';
import { measureStream } from '../shared/stream';
import { measureEstimator, negligible } from './checks';

// Estimates made of counts can tie, but even at one chance in five, this many all do once in 10²².
const RERUN_REPLICATES = 32;

class EstimateExperiment implements Experiment {
  readonly batches: EstimateObservation[] = [];

  constructor(
    private readonly runner: CaseRunner,
    private readonly key: EstimateKey,
  ) {}

  async extend(streamName: string): Promise<void> {
    const { batchSize, n } = this.runner;
    const atN = await this.runner.estimate(streamName, batchSize, n);
    const atFourN = await this.runner.estimate(`${streamName} 4n`, Math.ceil(batchSize / 4), 4 * n);
    this.batches.push({ atN, atFourN });
  }

  measures(): Measure[] {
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
  { thorough, isFirst }: { thorough: boolean; isFirst: boolean },
): Promise<{ findings: Finding[]; estimates: EstimateObservation }> {
  const rerunner = isFirst ? runner.afresh() : runner;
  const varies = key.sd > negligible(key);
  const rerun = varies && (await rerunner.estimate('twin', RERUN_REPLICATES, key.n));
  const { findings, screen } = await decide(() => new EstimateExperiment(runner, key), thorough);
  const [estimates] = screen.batches;
  if (rerun) findings.splice(1, 0, settle(measureStream(estimates.atN, rerun, 'estimate')));
  return { findings, estimates };
}
