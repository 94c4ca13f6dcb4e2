import { UsageError } from '../../common/errors';
import { type Case, type Goal, goalOf } from '../../common/exercise';
import { CaseRunner } from '../../sandbox/case-runner';
import type { SearchBatch, SearchTask, Shape } from '../../sandbox/task';
import type { Points } from '../../statistics/cells/points';
import { isScalarLaw, ROUNDING } from '../../statistics/laws/law';
import { type CaseLaws, inLawFile } from '../case-laws';
import type { KeyContext } from '../kind';

export interface OptimiserKey extends Shape {
  budget: number;
  /** The least cost. A run succeeds if the cost of its point is at most `within` above it. */
  least: number;
  within: number;
  share: number;
  /** Only if the reference found a cost under the case's `value`. */
  undercut?: number;
}

export function budgetOn({ entry, manifest }: CaseRunner): number {
  return (entry.budget ?? manifest.budget)!;
}

export function searchTask(
  runner: CaseRunner,
  name: string,
  count: number,
  { vector, dimension, budget, least, within }: Omit<OptimiserKey, 'share'>,
): SearchTask {
  return {
    loop: 'searches',
    ...runner.given(name),
    vector,
    dimension,
    count,
    budget,
    enough: least + within,
  };
}

/** Runs the reference, without knowing yet what it returns or what it should reach. */
export async function runReference(
  runner: CaseRunner,
  name: string,
  count: number,
): Promise<SearchBatch & Shape> {
  const budget = budgetOn(runner);
  const one = await runner.run({
    ...runner.callTask('optimise', { stream: runner.stream('shape') }),
    last: budget,
  });
  const shape = { vector: one.shape.length > 0, dimension: one.numbers.length };
  const task = searchTask(runner, name, count, { ...shape, budget, least: 0, within: 0 });
  return { ...(await runner.run(task)), ...shape };
}

// A `value` is written to some six digits or more, and only matters beside `within`.
const ROUNDING_OF_WITHIN = 1e-3;

export async function buildOptimiserKey(
  runner: CaseRunner,
  { laws }: KeyContext,
): Promise<OptimiserKey> {
  const { entry, manifest } = runner;
  const { within, share } = goalOf(manifest, entry) as Required<Goal>;
  const batch = await runReference(runner, 'batch', runner.batchSize);
  const { vector, dimension } = batch;
  const costs = inLawFile(runner, () => costsOf(batch, vector, entry, laws));
  const found = Math.min(...costs.filter(Number.isFinite));
  if (found === Infinity)
    throw new UsageError('goals.noFeasiblePoint', { id: manifest.id, case: entry.id });
  const least = entry.value ?? found;
  const undercut = found < least - ROUNDING_OF_WITHIN * within ? found : undefined;
  return { vector, dimension, budget: budgetOn(runner), least, within, share, undercut };
}

export function pointOf({ values, dimension }: Points, row: number): number[] {
  return Array.from(values.subarray(row * dimension, (row + 1) * dimension));
}

/** The cost of each point, computed outside the sandbox. NaN for a point that is not allowed. */
export function costsOf(
  points: Points,
  vector: boolean,
  { params }: Case,
  { law, cost }: CaseLaws,
): number[] {
  const endOf = (ends: unknown, index: number, missing: number): number => {
    const end: unknown = Array.isArray(ends) ? ends[index] : ends;
    return typeof end === 'number' ? end : missing;
  };
  const isInBox = (x: number, index: number): boolean => {
    const room = ROUNDING * Math.abs(x);
    return (
      Number.isFinite(x) &&
      x + room >= endOf(params.lower, index, -Infinity) &&
      x - room <= endOf(params.upper, index, Infinity)
    );
  };
  return Array.from({ length: points.count }, (_, row) => {
    const point = pointOf(points, row);
    const isAllowed =
      point.every(isInBox) &&
      (!law || (isScalarLaw(law) ? law.contains(point[0]) : law.contains(point)));
    return isAllowed ? cost!(vector ? point : point[0]) : NaN;
  });
}
