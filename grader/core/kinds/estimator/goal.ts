import type { CaseEntry, Goal } from '../../common/exercise';
import { normalCdf } from '../../math';
import { mostSurprising } from '../../statistics/bounds';
import type { Moments } from '../../statistics/sample';
import { type Check, isFailed } from '../check';
import { CALLS_BETWEEN, goalCheck, type MemoryTrial } from '../shared/goal';
import { allowedBias } from './checks';
import type { EstimatorObservation } from './examine-estimates';
import { doubtAbout } from './truth';
import { budgetChecks } from './work';

/** What an open estimator is held to on one case. */
export interface EstimateGoal {
  /** The largest standard deviation at n. */
  sd: number;
  /** If the goal was stated as a gain over plain Monte Carlo. */
  gain?: number;
  /** If stated: the largest standard deviation falls like n to the minus this. */
  rate?: number;
}

export function estimateGoalOf(
  { variance, gain, rate }: Goal,
  { plainVariance }: CaseEntry,
  n: number,
): EstimateGoal {
  const ofGain = gain === undefined ? Infinity : plainVariance! / n / gain;
  const largest = Math.min(variance ?? Infinity, ofGain);
  return { sd: Math.sqrt(largest), gain: largest === ofGain ? gain : undefined, rate };
}

/** The p-value of a spread, if the true standard deviation is at most `most`. */
export function spreadAbove({ sd, logSdError }: Moments, most: number): number {
  return sd <= most ? 1 : normalCdf(-Math.log(sd / most) / logSdError);
}

// An exact estimate is infinitely good, which JSON cannot hold and a page need not show.
const LARGEST_RATIO = 1e12;

export function varianceGoalCheck(
  atN: Moments,
  atFourN: Moments,
  goal: EstimateGoal,
  n: number,
): Check {
  const sizes = [{ spread: atN, most: goal.sd, factor: 1 }];
  if (goal.rate) sizes.push({ spread: atFourN, most: goal.sd * 4 ** -goal.rate, factor: 4 });
  const tests = sizes
    .map(({ spread, most, factor }) => {
      const ratio = Math.min(LARGEST_RATIO, (most / spread.sd) ** 2);
      // The variance of plain Monte Carlo falls like 1/n.
      const gain = goal.gain && (goal.gain * (goal.sd / most) ** 2) / factor;
      const data = {
        n: factor * n,
        seen: gain ? gain * ratio : spread.sd ** 2,
        goal: gain ?? most ** 2,
        isGain: gain !== undefined,
        ratio: 1 / ratio,
      };
      return { statistic: ratio, pValue: spreadAbove(spread, most), data };
    })
    .sort((left, right) => left.statistic - right.statistic);
  return goalCheck(mostSurprising(tests)!, tests[0].statistic < 1, 'goals.variance');
}

// By Chebyshev, an estimate is more than twice the goal's sd from its mean at most once in four.
const POOR = { distance: 2, chance: 0.25 };

export function estimateMemoryTrial({
  key: { estimates: key },
}: EstimatorObservation): MemoryTrial {
  const reach = POOR.distance * key.goal!.sd + allowedBias(key) + doubtAbout(key);
  return {
    replay: (runner) =>
      runner.run({
        ...runner.estimateTask('replay', CALLS_BETWEEN + 1, key.n),
        replayAt: CALLS_BETWEEN,
      }),
    async isPoor(runner, name) {
      const one = await runner.estimate(name, 1, key.n);
      const isCostly = budgetChecks(one, key, runner.manifest).some(isFailed);
      return isCostly || !(Math.abs(one.values[0] - key.value) <= reach);
    },
    chance: POOR.chance,
  };
}
