import { measureEstimator, negligible } from '../checks/estimator';
import type { Finding, Measure } from '../checks/finding';
import type { EstimateObservation } from '../checks/observation';
import { measureStream } from '../checks/stream';
import type { EstimateKey } from '../keys/key';
import type { CaseRunner } from '../sandbox/case-runner';
import type { EstimateBatch } from '../sandbox/task';
import { decide, type Experiment, settle } from './stages';

// Estimates made of counts can tie, but even at one chance in five, this many all do once in 10²².
const TWIN_REPLICATES = 32;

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
  const twinRunner = isFirst ? runner.afresh() : runner;
  const varies = key.sd > negligible(key);
  const twin = varies && (await twinRunner.estimate('twin', TWIN_REPLICATES, key.n));
  const { findings, screen } = await decide(() => new EstimateExperiment(runner, key), thorough);
  const [estimates] = screen.batches;
  if (twin) findings.splice(1, 0, settle(measureStream(estimates.atN, twin, 'estimate')));
  return { findings, estimates };
}
