import type { Manifest } from '../../common/exercise';
import type { EstimateBatch } from '../../sandbox/task';
import { sum } from '../../statistics/sample';
import type { Check } from '../check';

// How much work an estimate takes: enough to be a simulation, and too little to be brute force.

/** What one estimate takes on average. */
export interface Cost {
  uniforms: number;
  /** Calls to the given functions, all together. */
  calls: number;
}

// Antithetic pairs and the like need fewer uniforms than points, but never this few steps in all.
const LEAST_EFFORT_PER_POINT = 0.25;

/** The most that an answer may take, as multiples of the reference's cost. */
const MOST = {
  // n pairs or a pilot run double both counts. Only more points raise both much further.
  both: 4,
  // Where no function is given. A normal draw may also take four times the reference's uniforms.
  uniformsAlone: 8,
  // Code may also evaluate each point three times, for its sum and its sum of squares.
  callsAlone: 16,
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

/** Compares the work with the exercise's own budget if it has one, and with the reference's. */
export function budgetChecks(
  batch: EstimateBatch,
  reference: Cost | undefined,
  { maxEvaluations = {} }: Pick<Manifest, 'maxEvaluations'>,
): Check[] {
  const { n, work, count } = batch;
  const stated = Object.entries(maxEvaluations).map(([name, perPoint]) => {
    const calls = (work.calls[name] ?? 0) / count;
    const allowed = perPoint * n;
    const violated = calls > (1 + BUDGET_ROOM.share) * allowed + BUDGET_ROOM.calls;
    return { violated, statistic: calls / allowed, data: { name, calls, allowed, n } };
  });
  const limits = reference ? [...stated, againstReference(batch, reference)] : stated;
  const shown = limits.find(({ violated }) => violated) ?? limits[0];
  return shown ? [{ id: 'budget', criterion: 'method', ...shown }] : [];
}

function againstReference(
  batch: EstimateBatch,
  reference: Cost,
): { violated: boolean; statistic: number; data: Check['data'] } {
  const cost = costOf(batch);
  // A reference that is thriftier than one step a point sets no standard: any answer may take n.
  const uniforms = cost.uniforms / Math.max(reference.uniforms, batch.n);
  const calls = cost.calls / Math.max(reference.calls, batch.n);
  const isMeasuredByCalls = reference.calls > 0 && cost.calls > 0;
  // Uniforms that lead to no more evaluations come from a costly generator, not from more points.
  const violated = isMeasuredByCalls
    ? Math.min(uniforms, calls) > MOST.both || calls > MOST.callsAlone
    : uniforms > MOST.uniformsAlone;
  const ratio = Math.max(uniforms, isMeasuredByCalls ? calls : 0);
  return { violated, statistic: ratio, data: { ratio, n: batch.n } };
}
