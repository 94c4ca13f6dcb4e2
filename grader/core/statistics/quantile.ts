import { exactTargetOf } from './cells/exact-target';
import type { ScalarLaw } from './laws/law';
import { countUpTo } from './sample';

// Of the distribution function. The largest run has 25 million draws, and cannot see so little.
const PRECISION = 1e-9;
// Each second turn halves the bracket, so these exhaust a double.
const MOST_TURNS = 200;

/** The inverse of a law's distribution function, by the secant method inside the law's cells. */
export function quantileFunction(law: ScalarLaw): (level: number) => number {
  const { edges } = exactTargetOf(law).views[0];
  const levels = edges.map((edge) => law.cdf(edge));
  const atoms = law.atoms ?? [];
  const tops = atoms.map(({ value }) => law.cdf(value));
  const reach = edges.at(-1)! - edges[0] || 1;

  /** A point past the outer edge, on the side of this sign, at which the level is passed. */
  function beyond(edge: number, sign: number, level: number): number {
    let distance = reach;
    while (sign * (law.cdf(edge + sign * distance) - level) < 0 && distance < 1e300) distance *= 2;
    return Math.min(law.high, Math.max(law.low, edge + sign * distance));
  }

  return (level) => {
    const next = Math.min(countUpTo(tops, level), atoms.length - 1);
    const isAtom =
      next >= 0 &&
      Math.abs(tops[next] - atoms[next].probability / 2 - level) <= atoms[next].probability / 2;
    if (isAtom || !law.density) return atoms[next].value;
    const cell = countUpTo(levels, level);
    const low = edges[cell - 1] ?? beyond(edges[0], -1, level);
    const high = edges[cell] ?? beyond(edges[cell - 1], 1, level);
    return solve(
      (x) => law.cdf(x) - level,
      { x: low, gap: (levels[cell - 1] ?? law.cdf(low)) - level },
      { x: high, gap: (levels[cell] ?? law.cdf(high)) - level },
    );
  };
}

interface End {
  x: number;
  gap: number;
}

// In the bulk of a law these secant steps are enough. Where they are not, bisection joins in.
const SECANT_TURNS = 4;

function solve(gapAt: (x: number) => number, low: End, high: End): number {
  let x = low.x;
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const bisects = turn >= SECANT_TURNS && turn % 2 === 0;
    x = low.x + (high.x - low.x) * (bisects ? 0.5 : low.gap / (low.gap - high.gap));
    const gap = gapAt(x);
    if (Math.abs(gap) < PRECISION) break;
    const end = gap < 0 ? low : high;
    end.x = x;
    end.gap = gap;
  }
  return x;
}
