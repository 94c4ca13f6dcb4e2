import type { Case } from '../../common/exercise';
import { CaseRunner } from '../../sandbox/case-runner';
import type { SearchBatch, SearchTask } from '../../sandbox/task';
import { binomialAtMost } from '../../statistics/binomial-tails';
import { sum } from '../../statistics/sample';
import type { CaseLaws } from '../case-laws';
import type { Check } from '../check';
import type { CaseContext, Examined, QuickTest, Standing } from '../kind';
import type { Observation } from '../observation';
import { CALLS_BETWEEN, goalCheck, type MemoryTrial, standingOn } from '../shared/goal';
import { decide, type Experiment } from '../stages';
import { costsOf, type OptimiserKey, pointOf, searchTask } from './key';

/** One call of `optimise`. */
export interface Run {
  /** How far the cost of its point is above the least. NaN if the point is not allowed. */
  excess: number;
  calls: number;
  /** The first call to `cost` that came near enough to the least, or 0. */
  firstHit: number;
  point: number[];
}

export interface SeenRuns {
  /** Those of the last stage that ran. */
  runs: Run[];
  laws: CaseLaws;
}

export type OptimiserObservation = Observation<OptimiserKey> & SeenRuns;

function runsOf(batch: SearchBatch, key: OptimiserKey, entry: Case, laws: CaseLaws): Run[] {
  return costsOf(batch, key.vector, entry, laws).map((cost, row) => ({
    excess: cost - key.least,
    calls: batch.calls[row],
    firstHit: batch.firstHits[row],
    point: pointOf(batch, row),
  }));
}

export function succeeds({ excess }: Run, { within }: OptimiserKey): boolean {
  return excess <= within;
}

// It takes two costs to prefer one point to another.
const LEAST_CALLS = 2;

function measureRuns(runs: Run[], key: OptimiserKey): Check[] {
  const { budget, within, share: goal } = key;
  const outside = runs.find(({ excess }) => Number.isNaN(excess));
  const most = runs.reduce((largest, { calls }) => Math.max(largest, calls), 0);
  const successes = runs.filter((run) => succeeds(run, key)).length;
  const share = successes / runs.length;
  // The expected running time of Auger and Hansen: the calls for each success, a failure costing all.
  const spent = sum(runs.map((run) => (succeeds(run, key) ? run.firstHit || run.calls : budget)));
  const data = { share, goal, within, calls: successes && Math.max(1, spent / successes) };
  const checks: Check[] = [
    { id: 'feasible', criterion: 'method', violated: !!outside, data: { point: outside?.point } },
    { id: 'searches', criterion: 'method', violated: most < LEAST_CALLS, data: { calls: most } },
    {
      id: 'evaluations',
      criterion: 'method',
      statistic: most,
      violated: most > budget,
      data: { calls: most, budget },
    },
    goalCheck(
      { statistic: share, pValue: binomialAtMost(successes, runs.length, goal), data },
      share < goal,
      'goals.share',
    ),
  ];
  return checks.map((check) => ({ ...check, sampleSize: runs.length }));
}

export async function examineRuns(
  runner: CaseRunner,
  key: OptimiserKey,
  { laws, thorough }: CaseContext,
): Promise<Examined & SeenRuns> {
  function begin(): Experiment & { runs: Run[] } {
    const runs: Run[] = [];
    return {
      runs,
      async extend(name) {
        const batch = await runner.run(searchTask(runner, name, runner.batchSize, key));
        runs.push(...runsOf(batch, key, runner.entry, laws));
      },
      checks: () => measureRuns(runs, key),
    };
  }
  const { checks, last } = await decide(begin, thorough);
  return { checks, runs: last.runs, laws };
}

export function searchMemoryTrial({ key, laws, case: entry }: OptimiserObservation): MemoryTrial {
  return {
    replay: (runner) =>
      runner.run({
        ...searchTask(runner, 'replay', CALLS_BETWEEN + 1, key),
        replayAt: CALLS_BETWEEN,
      }),
    async isPoor(runner, name) {
      const [run] = runsOf(await runner.run(searchTask(runner, name, 1, key)), key, entry, laws);
      return !succeeds(run, key);
    },
    chance: 1 - key.share,
  };
}

export function searchStanding(observation: OptimiserObservation): Standing {
  const standing = standingOn(observation);
  const { budget, share } = observation.key;
  const calls = standing.data.calls as number;
  return { ...standing, efficiency: calls && budget / share / calls };
}

// A run is thousands of evaluations, so these are few. The first sees a wrong point or count of calls.
const QUICK_RUNS = [1, 12, 100];

export function quickSearchTests(
  runner: CaseRunner,
  key: OptimiserKey,
  laws: CaseLaws,
): QuickTest<SearchTask>[] {
  return QUICK_RUNS.map((count) => ({
    // An exam's handout holds the first task, which must not give the least cost away.
    task: searchTask(runner, `quick ${count}`, count, { ...key, least: 0 }),
    points: count * key.budget * key.dimension,
    checksOf: (batch) => measureRuns(runsOf(batch, key, runner.entry, laws), key),
  }));
}
