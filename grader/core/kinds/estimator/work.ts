import { normalCdf } from '../../math';
import type { EstimateBatch } from '../../sandbox/task';
import { sum } from '../../statistics/sample';
import type { Check } from '../check';
import type { Method } from './checks';
import type { EstimateKey } from './key';

// How much work an estimate takes: enough to be a simulation, and too little to be brute force.

/** What one estimate takes on average. */
export interface Cost {
  uniforms: number;
  /** Calls to the given functions, all together. */
  calls: number;
}

// Antithetic pairs and the like need fewer uniforms than points, but never this few steps in all.
const LEAST_EFFORT_PER_POINT = 0.25;

/** The most that an answer may take, as multiples of the reference's cost, without `maxWork`. */
const MOST = {
  // n pairs or a pilot run double both counts. Only more points raise both much further.
  both: 4,
  // Where no function is given. A normal draw may also take four times the reference's uniforms.
  uniformsAlone: 8,
  // Code may also evaluate each point three times, for its sum and its sum of squares.
  callsForEach: 4,
};
// Beyond a stated budget: a tenth more for a small pilot run, and a few calls to look at the ends.
const BUDGET_ROOM = { share: 0.1, calls: 10 };

export function costOf({ work, count }: EstimateBatch): Cost {
  return { uniforms: work.uniforms / count, calls: sum(Object.values(work.calls)) / count };
}

export function effortCheck(batch: EstimateBatch): Check {
  const { uniforms, calls } = costOf(batch);
  const perEstimate = uniforms + calls + batch.work.turns / batch.count;
  return {
    id: 'effort',
    criterion: 'estimate',
    statistic: perEstimate,
    violated: perEstimate < LEAST_EFFORT_PER_POINT * batch.n,
    data: { perEstimate, n: batch.n },
  };
}

// Work may be random, as when trials run until n are accepted. Its standard deviation in one
// estimate is taken to be at most this share of the limit: a count of 16 successes has as much.
const WORK_SPREAD = 0.25;

/** The mean work of an estimate, as a multiple of one limit. */
interface Load {
  load: number;
  statistic: number;
  data: Check['data'];
}

/** Compares the work with the exercise's own budget if it has one, and with the reference's. */
export function budgetChecks(
  batch: EstimateBatch,
  { cost, goal }: EstimateKey,
  { maxEvaluations = {}, maxWork }: Method,
): Check[] {
  const { n, work, count } = batch;
  const loads = Object.entries(maxEvaluations).map(([name, perPoint]): Load => {
    const calls = (work.calls[name] ?? 0) / count;
    const allowed = perPoint * n;
    const load = calls / ((1 + BUDGET_ROOM.share) * allowed + BUDGET_ROOM.calls);
    return { load, statistic: calls / allowed, data: { name, calls, allowed, n } };
  });
  // An open problem that states its budget owes nothing to how the reference spends it.
  const isStated = goal && loads.length > 0 && maxWork === undefined;
  if (cost && !isStated) loads.push(againstReference(batch, cost, maxWork));
  if (loads.length === 0) return [];
  const { statistic, data } = loads.find(({ load }) => load > 1) ?? loads[0];
  const heaviest = Math.max(...loads.map(({ load }) => load));
  const pValue = heaviest <= 1 ? 1 : normalCdf(((1 - heaviest) * Math.sqrt(count)) / WORK_SPREAD);
  const strictPValue = heaviest <= 1 ? 1 : 0;
  return [
    { id: 'budget', criterion: goal ? 'goal' : 'method', pValue, strictPValue, statistic, data },
  ];
}

function againstReference(batch: EstimateBatch, reference: Cost, maxWork?: number): Load {
  const cost = costOf(batch);
  // A reference that is thriftier than one step a point sets no standard: any answer may take n.
  const uniforms = cost.uniforms / Math.max(reference.uniforms, batch.n);
  const calls = cost.calls / Math.max(reference.calls, batch.n);
  const isMeasuredByCalls = reference.calls > 0 && cost.calls > 0;
  const stated = maxWork && (1 + BUDGET_ROOM.share) * maxWork;
  const both = stated ?? MOST.both;
  // Uniforms that lead to no more evaluations come from a costly generator, not from more points.
  const load = isMeasuredByCalls
    ? Math.max(Math.min(uniforms, calls) / both, calls / (MOST.callsForEach * both))
    : uniforms / (stated ?? MOST.uniformsAlone);
  const ratio = Math.max(uniforms, isMeasuredByCalls ? calls : 0);
  return { load, statistic: ratio, data: { ratio, n: batch.n } };
}
