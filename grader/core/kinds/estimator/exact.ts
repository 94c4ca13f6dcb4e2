import type { EstimateBatch } from '../../sandbox/task';
import { summarise } from '../../statistics/sample';
import type { Check } from '../check';
import { columnsOf } from './batch';
import { allowedBias } from './checks';
import type { EstimatorObservation } from './examine-estimates';
import type { EstimateKey } from './key';
import { doubtAbout, negligible } from './truth';
import { costOf } from './work';

// A simulation can be exact, as control variates are on a polynomial. A known answer or a
// quadrature is as steady, but on every case, and to the last digit.

/** Whether the estimates come from uniforms, and are all the true value but for rounding. */
export function isExact(batch: EstimateBatch, key: EstimateKey): boolean {
  const { mean, sd } = summarise(columnsOf(batch).estimates);
  const isRight = Math.abs(mean - key.value) <= allowedBias(key) + doubtAbout(key);
  return costOf(batch).uniforms >= 1 && sd <= negligible(key) && isRight;
}

/** Fails `stream` on the exact cases, unless some case shows that the answer simulates. */
export function failKnownAnswers(observations: EstimatorObservation[]): void {
  if (observations.some(showsSimulation)) return;
  for (const { checks, estimates } of observations.filter(({ isExact }) => isExact)) {
    const data = { isConstant: true, point: Array.from(estimates.atN.values.subarray(0, 3)) };
    const stream: Check = { id: 'stream', criterion: 'estimate', violated: true, data };
    checks.splice(1, 0, stream);
  }
}

function showsSimulation({ checks, estimates, isExact }: EstimatorObservation): boolean {
  if (!isExact) return checks.some(({ id, violated }) => id === 'stream' && !violated);
  // Sums of a function at random points differ in their last digits.
  const values = columnsOf(estimates.atN).estimates;
  return costOf(estimates.atN).calls >= 1 && values.some((value) => value !== values[0]);
}
