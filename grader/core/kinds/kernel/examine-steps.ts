import type { Case } from '../../common/exercise';
import { type CaseRunner, runFailureOf } from '../../sandbox/case-runner';
import type { ChainStates, ChainTask } from '../../sandbox/task';
import { binomialAtMost } from '../../statistics/binomial-tails';
import { mostSurprising } from '../../statistics/bounds';
import { firstPoints, type Points } from '../../statistics/cells/points';
import { isScalarLaw, type Law } from '../../statistics/laws/law';
import type { CaseLaws } from '../case-laws';
import type { Check } from '../check';
import { findImpossible, type Impossible } from '../draws/checks/law';
import type { CaseContext, Examined, QuickTest, Remark } from '../kind';
import type { Observation } from '../observation';
import { examineReuse } from '../shared/reuse';
import { RERUN_STREAM } from '../shared/stream';
import { decide, type Experiment } from '../stages';
import { SummariesTally, type SummaryObservation } from '../summaries/tally';
import {
  chainTask,
  drawStarts,
  sharedStarts,
  type Starts,
  STEPS,
  targetLaw,
  traceOf,
} from './chains';
import { JumpTally, type MedianStep, medianStepOf, watchedSummaries } from './goal';
import { acceptanceOf, distancesOf, type KernelKey, SLOWER } from './key';
import {
  columnsOf,
  OPEN_STEP_SUMMARIES,
  stateSummaries,
  type StateSummary,
  stepSummaries,
  type StepSummary,
} from './summaries';

/** What is kept of an answer's chains on one case. */
export interface ChainObservation {
  laws: CaseLaws;
  /** Of the states after `STEPS` steps. */
  target: SummaryObservation[];
  /** Of the first step, against the allowed step that it fits best. */
  transition: SummaryObservation[];
  /** The share of first steps that move: in all, and in each zone. */
  rate: number;
  acceptance: number[];
  /** Empty if the long chain did not run to its end. */
  trace: number[];
  /** Only for an open problem: the squared jumps for each call, in the order of `watchedSummaries`. */
  jumps?: number[];
  medianStep?: MedianStep;
}

export type KernelObservation = Observation<KernelKey> & { chains: ChainObservation };

// The stream with which `decide` begins. The rerun starts its chains where this batch does.
const FIRST_BATCH = 'screen 1';

/** A kernel's batches on one case, and every check that reads them. */
class ChainExperiment implements Experiment {
  readonly target: SummariesTally;
  readonly transitions: SummariesTally[];
  readonly jumps?: JumpTally;
  first!: { starts: Starts; next: Points; last: Points };
  private readonly law: Law;
  private readonly ofState: StateSummary[];
  private readonly ofStep: StepSummary[];
  private impossible?: Impossible;
  /** By coordinate: the chains that went far enough. */
  private readonly travelled: number[];
  private size = 0;

  constructor(
    private readonly runner: CaseRunner,
    private readonly key: KernelKey,
    laws: CaseLaws,
  ) {
    this.law = targetLaw(runner, laws);
    this.ofState = stateSummaries(this.law, key.dimension, laws.kernel);
    this.ofStep = key.goal
      ? OPEN_STEP_SUMMARIES
      : stepSummaries(key.dimension, key.zones, laws.kernel);
    this.jumps = key.goal && new JumpTally(key.goal, watchedSummaries(key.dimension, laws.kernel));
    this.target = new SummariesTally(this.ofState, key.target);
    this.transitions = key.transitions.map((keys) => new SummariesTally(this.ofStep, keys));
    this.travelled = key.mobility.map(() => 0);
  }

  async extend(streamName: string): Promise<void> {
    const { runner, law } = this;
    const starts =
      streamName === FIRST_BATCH
        ? sharedStarts(runner, law, streamName)
        : drawStarts(runner, law, streamName, runner.batchSize);
    this.add(starts, await runner.run(chainTask(runner, streamName, starts, [1, STEPS])));
  }

  add(starts: Starts, [next, last]: ChainStates[]): void {
    this.first ??= { starts, next, last };
    this.size += starts.count;
    const impossible = findImpossible(next, this.law) ?? findImpossible(last, this.law);
    this.impossible ??= impossible;
    // An author's summaries are written for possible states, and are shown no other.
    const possible = impossible ? this.possibleChains(starts, next, last) : { starts, next, last };
    this.target.add(columnsOf(this.ofState, possible.last));
    const steps = columnsOf(this.ofStep, possible.starts, possible.next);
    for (const tally of this.transitions) tally.add(steps);
    if (!impossible) this.jumps?.add(starts, next);
    this.key.mobility.forEach(({ distance }, index) => {
      for (const one of distancesOf(starts, last, index))
        if (one > distance) this.travelled[index]++;
    });
  }

  private possibleChains(...all: Points[]): Record<'starts' | 'next' | 'last', Points> {
    const [{ count, dimension }] = all;
    const at = ({ values }: Points, row: number): Float64Array =>
      values.subarray(row * dimension, (row + 1) * dimension);
    const rows = [...Array(count).keys()].filter((row) =>
      all.every((one) => !findImpossible({ count: 1, dimension, values: at(one, row) }, this.law)),
    );
    const [starts, next, last] = all.map((one) => {
      const values = new Float64Array(rows.length * dimension);
      rows.forEach((row, place) => values.set(at(one, row), place * dimension));
      return { count: rows.length, dimension, values };
    });
    return { starts, next, last };
  }

  checks(): Check[] {
    const { impossible } = this;
    const support: Check = {
      id: 'support',
      criterion: 'law',
      violated: !!impossible,
      data: { ...impossible },
    };
    if (impossible) return [support];
    const [moves] = this.mobilityChecks();
    const goal = this.jumps?.check();
    // A step that meets the goal moves enough, however it compares with the reference's.
    if (goal && !goal.data.missed) moves.pValue = 1;
    return [support, moves, this.target.check('target', 'law'), goal ?? this.bestChoice().check];
  }

  /** The answer need only be one of the allowed steps, so it is judged by the one that it fits best. */
  bestChoice(): { index: number; check: Check } {
    return this.transitions
      .map((tally, index) => ({ index, check: tally.check('transition', 'method') }))
      .reduce((best, choice) => (choice.check.pValue! > best.check.pValue! ? choice : best));
  }

  private mobilityChecks(): Check[] {
    const { size, travelled } = this;
    const tests = this.key.mobility.map(({ share }, index) => ({
      statistic: travelled[index] / size,
      pValue: binomialAtMost(travelled[index], size, share / SLOWER),
      data: {
        seen: travelled[index] / size,
        expected: share,
        steps: STEPS,
        coordinate: travelled.some((count) => count > (size * share) / SLOWER) && index + 1,
      },
    }));
    return [{ id: 'moves', criterion: 'law', sampleSize: size, ...mostSurprising(tests)! }];
  }
}

// How unlikely it must be that two honest runs agree throughout.
const COINCIDENCE = 1e-40;
// The key's `agreement` is measured on 20,000 chains, and is never this far off.
const AGREEMENT_ERROR = 0.05;
// Far more than the reference needs, since a valid kernel may move far less often.
const RERUN_CHAINS = 2000;

export async function examineChains(
  runner: CaseRunner,
  key: KernelKey,
  { laws, thorough, isFirst }: CaseContext,
): Promise<Examined & { chains: ChainObservation }> {
  const law = targetLaw(runner, laws);
  const needed = Math.log(COINCIDENCE) / Math.log(key.agreement + AGREEMENT_ERROR);
  const shared = sharedStarts(runner, law, FIRST_BATCH);
  const rerunStarts = { ...shared, ...firstPoints(shared, RERUN_CHAINS) };
  // As for a sampler, a private generator must find no state that an earlier run left in a global.
  const rerunner = isFirst ? runner.afresh() : runner;
  const canTell = needed > 0 && needed <= RERUN_CHAINS;
  const rerun =
    canTell && (await rerunner.run(chainTask(runner, RERUN_STREAM, rerunStarts, [STEPS])));

  const { checks, screen, last } = await decide(
    () => new ChainExperiment(runner, key, laws),
    thorough,
  );
  const { starts, next, last: ends } = screen.first;
  if (rerun && !findImpossible(rerun[0])) {
    const violated = acceptanceOf(rerun[0], ends, [])[0] === 0;
    checks.splice(1, 0, {
      id: 'stream',
      criterion: 'law',
      violated,
      sampleSize: rerunStarts.count,
      data: {},
    });
  }
  if (thorough === 'audit') checks.push(...startsChecks(runner, key, laws));
  let trace: number[] = [];
  // The trace is only drawn: a chain that goes astray on the way costs no mark.
  await runFailureOf(async () => (trace = await traceOf(runner, law)));
  const { index } = last.bestChoice();
  const chains = {
    laws,
    target: screen.target.observations(last.target),
    transition: screen.transitions[index].observations(last.transitions[index]),
    rate: acceptanceOf(starts, next, [])[0],
    acceptance: acceptanceOf(starts, next, key.zones),
    trace,
    jumps: last.jumps?.jumps(),
    medianStep: key.goal && medianStepOf(starts, next),
  };
  return { checks, chains };
}

/** For `verify`: whether a second adaptation to a log-density, with longer chains, draws as the first did. */
function startsChecks(runner: CaseRunner, key: KernelKey, laws: CaseLaws): Check[] {
  const law = targetLaw(runner, laws);
  if (isScalarLaw(law) || !law.redraw) return [];
  const summaries = stateSummaries(law, key.dimension, laws.kernel);
  const tally = new SummariesTally(summaries, key.target);
  tally.add(
    columnsOf(
      summaries,
      drawStarts(runner, { ...law, draw: law.redraw }, 'redraw', runner.batchSize),
    ),
  );
  return [tally.check('starts', 'law')];
}

// What is left over from other parameters is gross. These see an error of 7% in the CDF of a summary.
const CHAINS_AFTER_OTHERS = 1000;

/** Whether a kernel that keeps its target on its own still does after steps at other parameters. */
export function examineChainsAfterOthers(
  observations: KernelObservation[],
  runnerOn: (entry: Case) => CaseRunner,
): Promise<Remark[]> {
  const startsOn = (
    { case: entry, chains }: KernelObservation,
    name: string,
    count: number,
  ): Starts => {
    const runner = runnerOn(entry);
    return drawStarts(runner, targetLaw(runner, chains.laws), name, count);
  };
  return examineReuse(observations, 'law', (observation, others) => {
    const runner = runnerOn(observation.case);
    const earlier = others.map((one) => one.case.params);
    const earlierStates = others.map((one) => {
      const { vector, values } = startsOn(one, 'earlier', 1);
      return vector ? Array.from(values) : values[0];
    });
    const experiment = new ChainExperiment(runner, observation.key, observation.chains.laws);
    return {
      async extend(name) {
        const starts = startsOn(observation, name, CHAINS_AFTER_OTHERS);
        const task = { ...chainTask(runner, name, starts, [1, STEPS]), earlier, earlierStates };
        experiment.add(starts, await runner.run(task));
      },
      checks: () => experiment.checks().filter(({ criterion }) => criterion === 'law'),
    };
  });
}

// These see errors of 35%, 12% and 3% in the CDF of a summary. The last is a whole batch.
const QUICK_CHAINS = [50, 400, 5000];

export function quickChainTests(
  runner: CaseRunner,
  key: KernelKey,
  laws: CaseLaws,
): QuickTest<ChainTask>[] {
  return [...QUICK_CHAINS, runner.batchSize].map((count) => {
    const starts = drawStarts(runner, targetLaw(runner, laws), `quick ${count}`, count);
    return {
      task: chainTask(runner, `quick ${count}`, starts, [1, STEPS]),
      points: count * STEPS * key.dimension,
      checksOf(states) {
        const experiment = new ChainExperiment(runner, key, laws);
        experiment.add(starts, states);
        return experiment.checks();
      },
    };
  });
}
