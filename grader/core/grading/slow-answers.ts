import type { Manifest } from '../common/exercise';
import { groupBy } from '../common/group-by';
import type { Place } from '../common/results';
import { kindOf } from '../kinds/list';
import type { QuickRunner } from '../repair/quick-runner';
import type { Outline } from '../repair/syntax/outline';
import type { Task } from '../sandbox/task';
import { sum } from '../statistics/sample';

// An answer that runs out of time may still be right. It is judged on the draws that a number of
// steps allows, where a step is a loop turn or a call, so that the machine's speed plays no part.

// For all the cases together. This takes a second or two.
const STEP_BUDGET = 80_000_000;
// A case takes a batch, and half as much again for its other runs.
const BATCHES_A_CASE = 1.5;
// Fewer draws on a case, or a smaller share of a batch in all, would pass almost any answer.
const LEAST = { draws: 30, share: 0.01 };
// An answer is slow if a whole batch takes more steps than this, a hundred times the usual.
const SLOW_STEPS = 100_000_000;
// The most of a batch that is drawn. Where the time goes into built-ins, steps do not bound it.
const MOST_SHARE = { counted: 0.2, uncounted: 0.01 };
// Finding the costly line runs the answer once for each of its loops and functions.
const PROFILE_STEPS = 30_000_000;

/** How much of each case a slow answer can be judged on. */
export interface Allowance {
  /** By case id. A case on which even a few draws take too long is absent. */
  batchSizes: Record<string, number>;
  /** Whether the answer ends on every case. If not, it may be endless and not slow. */
  isWhole: boolean;
  /** The share of the cases on which it does. */
  share: number;
  /** The line that takes the most steps. */
  place?: Place;
}

interface Cost {
  id: string;
  task: Task;
  steps: number;
  stepsPerDraw: number;
}

/** Undefined if the answer is not slow, or too slow to judge. `isByClock` says that the CPU limit stopped it. */
export async function allowanceFor(
  outline: Outline,
  runner: QuickRunner,
  manifest: Manifest,
  isByClock: boolean,
): Promise<Allowance | undefined> {
  const batch = manifest.draws ?? kindOf(manifest).calling.batchSize;
  const own = runner.tests.filter(({ formula, test }) => !formula && !test.isRough);
  const firsts = [...groupBy(own, ({ entry }) => entry).values()].map(([first]) => first);
  const costs: Cost[] = [];
  for (const [
    at,
    {
      entry,
      test: { task },
    },
  ] of firsts.entries()) {
    if (2 * (at - costs.length) > firsts.length) return undefined;
    const most = (STEP_BUDGET / firsts.length / BATCHES_A_CASE / LEAST.draws) * drawsIn(task);
    const [{ output, steps }] = await runner.runTask(task, [[]], most);
    if (runner.spent === Infinity) return undefined;
    if (output) costs.push({ id: entry.id, task, steps, stepsPerDraw: steps / drawsIn(task) });
  }
  costs.sort((left, right) => left.stepsPerDraw - right.stepsPerDraw);
  const isWhole = costs.length === firsts.length;
  const isCounted = !isWhole || costs.some(({ stepsPerDraw }) => stepsPerDraw * batch > SLOW_STEPS);
  if (2 * costs.length < firsts.length || !(isCounted || isByClock)) return undefined;

  const batchSizes: Allowance['batchSizes'] = {};
  const most = batch * (isCounted ? MOST_SHARE.counted : MOST_SHARE.uncounted);
  // What measuring took is spent, and what a cheap case leaves goes to the costlier ones.
  let left = (STEP_BUDGET * costs.length) / firsts.length - sum(costs.map(({ steps }) => steps));
  for (const [at, { id, stepsPerDraw }] of costs.entries()) {
    const affordable = left / (costs.length - at) / BATCHES_A_CASE / stepsPerDraw;
    batchSizes[id] = Math.max(LEAST.draws, Math.floor(Math.min(most, affordable)));
    left -= BATCHES_A_CASE * batchSizes[id] * stepsPerDraw;
  }
  if (sum(Object.values(batchSizes)) < LEAST.share * batch) return undefined;
  return {
    batchSizes,
    isWhole,
    share: costs.length / firsts.length,
    place: await costliestPlace(outline, runner, costs),
  };
}

const drawsIn = (task: Task): number =>
  task.loop === 'chains' ? task.starts.length / task.dimension : 'count' in task ? task.count : 1;

// A function that a loop calls often is not what the student should rewrite: the loop is.
const FUNCTION_WEIGHT = 0.001;

async function costliestPlace(
  { costlyPlaces: places }: Outline,
  runner: QuickRunner,
  costs: Cost[],
): Promise<Place | undefined> {
  const cost = costs.findLast(({ steps }) => steps * places.length <= PROFILE_STEPS);
  if (!cost || places.length === 0) return undefined;
  const doubled = await runner.runTask(
    cost.task,
    places.map((one) => [one]),
    2 * cost.steps + 1,
  );
  const shares = places.map(
    ({ isFunction }, at) => (doubled[at].steps - cost.steps) * (isFunction ? FUNCTION_WEIGHT : 1),
  );
  const { file, line } = places[shares.indexOf(Math.max(...shares))] ?? {};
  return { file, line };
}
