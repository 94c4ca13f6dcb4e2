import type { Case } from '../../common/exercise';
import type { CaseRunner } from '../../sandbox/case-runner';
import type { EstimateBatch } from '../../sandbox/task';
import { summarise } from '../../statistics/sample';
import type { Check } from '../check';
import type { CaseContext, Examined, Remark } from '../kind';
import type { Observation } from '../observation';
import { examineReuse } from '../shared/reuse';
import { measureStream, RERUN_STREAM } from '../shared/stream';
import { decide, type Experiment } from '../stages';
import { columnsOf, joined } from './batch';
import { centreCheck, measureEstimator } from './checks';
import { isExact } from './exact';
import { type EstimateKey, type EstimatorKey, standardSd } from './key';
import { negligible } from './truth';

/** A batch of replicates at the key's n, and a smaller one at four times that. */
export interface ReplicateBatches {
  atN: EstimateBatch;
  atFourN: EstimateBatch;
}

export interface SeenEstimates {
  estimates: ReplicateBatches;
  /** Whether every estimate is the true value, so that this case cannot show the stream in use. */
  isExact?: boolean;
}

export type EstimatorObservation = Observation<EstimatorKey> & SeenEstimates;

// Enough to see at once that two streams give different estimates.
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
    const atFourN = joined(this.batches.map((batch) => batch.atFourN));
    return measureEstimator(atN, atFourN, this.key, this.runner.manifest);
  }
}

export async function examineEstimates(
  runner: CaseRunner,
  key: EstimateKey,
  { thorough, isFirst }: CaseContext,
): Promise<SeenEstimates & Examined> {
  const rerunOf = (count: number): Promise<EstimateBatch> =>
    (isFirst ? runner.afresh() : runner).estimate(RERUN_STREAM, count, key.n);
  const varies = key.sd > negligible(key);
  const rerun = varies && (await rerunOf(RERUN_REPLICATES));
  const { checks, screen } = await decide(() => new EstimateExperiment(runner, key), thorough);
  const [estimates] = screen.batches;
  if (!rerun) return { checks, estimates };
  if (isExact(estimates.atN, key)) return { checks, estimates, isExact: true };
  let stream = measureStream(estimates.atN, rerun, 'estimate');
  if (stream.violated) {
    // Estimates made of small counts often tie, so a whole batch must agree too.
    stream = measureStream(estimates.atN, await rerunOf(runner.batchSize), 'estimate');
  }
  checks.splice(1, 0, stream);
  return { checks, estimates };
}

// What is left over from other parameters is gross. These see a bias of one standard deviation.
const REPLICATES_AFTER_OTHERS = 25;

/** Whether an estimator that is right on its own stays so after estimates at other parameters. */
export function examineEstimatesAfterOthers(
  observations: EstimatorObservation[],
  runnerOn: (entry: Case) => CaseRunner,
): Promise<Remark[]> {
  return examineReuse(observations, 'estimate', (observation, others) => {
    const earlier = others.map((one) => one.case.params);
    const key = observation.key.estimates;
    const runner = runnerOn(observation.case);
    // The answer's own spread, which is known far better than so few replicates would show it.
    const { sd } = summarise(columnsOf(observation.estimates.atN).estimates);
    const batches: EstimateBatch[] = [];
    return {
      extend: async (name) =>
        void batches.push(await runner.estimate(name, REPLICATES_AFTER_OTHERS, key.n, earlier)),
      checks: () => [centreCheck(joined(batches), key, Math.max(sd, standardSd(key)))],
    };
  });
}
