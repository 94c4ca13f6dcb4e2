import type { Case } from '../../common/exercise';
import { CaseRunner, runFailureOf } from '../../sandbox/case-runner';
import { binomialAtLeast } from '../../statistics/binomial-tails';
import type { Points } from '../../statistics/cells/points';
import type { Check, Subtest } from '../check';
import type { Standing } from '../kind';
import { failureOf, firstFailure, meets, type Observation } from '../observation';
import { decide, type Experiment } from '../stages';
import type { Cause } from './cause';

// What the open problems of every kind share.

/**
 * The check `goal`, from a test of "the goal is met". An answer that falls short on the screening
 * batch, however slightly, is confirmed. That narrows the gap between passing and surely failing.
 * `phrase` puts the test's figures into words.
 */
export function goalCheck(test: Subtest, fallsShort: boolean, phrase: string): Check {
  const data = { ...test.data, standing: { phrase, data: test.data } };
  return { id: 'goal', criterion: 'goal', ...test, data, strictPValue: fallsShort ? 0 : 1 };
}

/** The calls that come between a call and its replay. */
export const CALLS_BETWEEN = 20;

// A new context costs a few milliseconds. These tell a chance of 1/2 from one of 1/4.
const FIRST_CALLS = 50;

/** How an answer is tried for what it keeps from one call to the next. */
export interface MemoryTrial {
  /** Runs `CALLS_BETWEEN` + 1 calls, the last of which replays the first. */
  replay(runner: CaseRunner): Promise<Points>;
  /** Makes one call, and says whether its result is poor. */
  isPoor(runner: CaseRunner, streamName: string): Promise<boolean>;
  /** The most that the chance of a poor result is, for an answer that meets the goal honestly. */
  chance: number;
}

/**
 * The check `memory`. A batch makes many calls on one problem, so an answer could reach the goal by
 * building on earlier ones. One whose replay differs keeps something, which may be harmless, as a
 * spare normal is. It must then do as well on calls that are each the first of a new context.
 */
async function memoryCheck(runner: CaseRunner, trial: MemoryTrial): Promise<Check> {
  const common = { id: 'memory', criterion: 'goal' } as const;
  const { count, dimension, values } = await trial.replay(runner.afresh());
  const rowOf = (row: number): string =>
    values.subarray(row * dimension, (row + 1) * dimension).join();
  const last = rowOf(count - 1);
  // An answer that repeats its first result for ever also replays it.
  if (last === rowOf(0) && last !== rowOf(count - 2))
    return { ...common, violated: false, data: {} };

  function begin(): Experiment {
    let poor = 0;
    let size = 0;
    return {
      async extend(name) {
        for (let call = 0; call < FIRST_CALLS; call++, size++) {
          if (await trial.isPoor(runner.afresh(), `first calls ${name} ${call}`)) poor++;
        }
      },
      checks() {
        const pValue = binomialAtLeast(poor, size, trial.chance);
        return [
          {
            ...common,
            statistic: poor / size,
            pValue,
            sampleSize: size,
            data: { share: poor / size },
          },
        ];
      },
    };
  }
  return (await decide(begin, false)).checks[0];
}

/** Adds the check `memory` to each case of an answer that has passed so far, until one fails it. */
export async function examineMemory<O extends Observation>(
  observations: O[],
  runnerOn: (entry: Case) => CaseRunner,
  trialOn: (observation: O) => MemoryTrial,
): Promise<void> {
  for (const observation of observations) {
    if (observations.some((one) => !meets(one, 'goal') || failureOf(one, 'support'))) return;
    const failure = await runFailureOf(async () => {
      observation.checks.push(await memoryCheck(runnerOn(observation.case), trialOn(observation)));
    });
    // Code that stops now and then has been met by the batches, which say where.
    if (failure) return;
  }
}

export function memoryCause(observations: Observation[]): Cause | undefined {
  const failure = firstFailure(observations, 'memory');
  const seen = [{ phrase: 'diagnosis-seen.firstCalls', figures: failure?.data }];
  return failure && { id: 'remembers', on: failure.on, seen };
}

/** The cause `id`, on the case that is furthest from the goal, with how the answer stands there. */
export function missedGoalCause<O extends Observation>(
  id: string,
  observations: O[],
  standingOf: (observation: O) => Standing,
): Cause | undefined {
  const [weakest] = observations
    .filter((one) => failureOf(one, 'goal'))
    .map((on) => ({ on, ...standingOf(on) }))
    .sort((left, right) => left.efficiency - right.efficiency);
  if (!weakest) return undefined;
  const { on, phrase, data } = weakest;
  return { id, on, seen: [{ phrase, figures: data }], terms: { missed: data.missed } };
}

/** The check `goal` of a case. An open problem has it whenever the results are valid. */
export function goalCheckOf({ checks }: Observation): Check {
  return checks.find(({ id }) => id === 'goal')!;
}

/** How an answer stands, where the statistic of its check `goal` is its efficiency. */
export function standingOn(observation: Observation): Standing {
  const { statistic, data } = goalCheckOf(observation);
  return { efficiency: statistic!, ...(data.standing as Omit<Standing, 'efficiency'>) };
}
