import { vectorFromLogDensity } from './adapted/vector-law';
import type { ContinuousLaw } from './continuous';
import type { Law, VectorLaw } from './law';
import { unnormalised } from './unnormalised';

const PROBES = 4000;
// A density this far under its peak, in logarithms, holds no mass that a run could see.
const NEGLIGIBLE = 40;
// Enough to find an end of the support to the last digit.
const HALVINGS = 60;

/**
 * The law of a bounded density that is given by its logarithm, up to a constant. Its mass must lie
 * between `low` and `high`.
 */
export function fromLogDensity(
  logDensity: (x: number) => number,
  low: number,
  high: number,
): ContinuousLaw;
/** The same on vectors of up to ten numbers, whose mass must lie in the box. */
export function fromLogDensity(
  logDensity: (point: number[]) => number,
  lower: readonly number[],
  upper: readonly number[],
): VectorLaw;
export function fromLogDensity(
  logDensity: (x: never) => number,
  low: number | readonly number[],
  high: number | readonly number[],
): Law {
  if (typeof low === 'number' && typeof high === 'number')
    return onTheLine(logDensity as (x: number) => number, low, high);
  return vectorFromLogDensity(
    logDensity as (point: number[]) => number,
    [low].flat(),
    [high].flat(),
  );
}

function onTheLine(logDensity: (x: number) => number, low: number, high: number): ContinuousLaw {
  const xs = Array.from({ length: PROBES + 1 }, (_, step) => low + ((high - low) * step) / PROBES);
  const peak = Math.max(...xs.map((x) => logDensity(x)));
  if (!Number.isFinite(peak)) throw new RangeError(`the log-density peaks at ${peak}`);
  const hasMass = (x: number): boolean => logDensity(x) > peak - NEGLIGIBLE;

  function endBetween(inside: number, outside: number = inside): number {
    for (let turn = 0; turn < HALVINGS; turn++) {
      const middle = (inside + outside) / 2;
      if (hasMass(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  }

  const first = xs.findIndex(hasMass);
  const last = xs.findLastIndex(hasMass);
  const from = endBetween(xs[first], xs[first - 1]);
  const to = endBetween(xs[last], xs[last + 1]);
  const law = unnormalised((x) => Math.exp(logDensity(x) - peak), from, to);
  return { ...law, contains: (x) => law.contains(x) || logDensity(x) > -Infinity };
}
