import type { Comparison } from './histogram';
import type { Layer, Plot, Scale } from './picture';
import { plot } from './plot';

export const UNIT: Scale = { low: -0.01, high: 1.01 };
// More dots would blacken the square and hide its pattern.
const PAIRS = 1500;

/** Each value against the one `lag` places before it. */
export function lagLayer(values: ArrayLike<number>, lag = 1): Layer {
  const points: number[] = [];
  for (let index = lag; index < Math.min(values.length, PAIRS + lag); index++)
    points.push(values[index - lag], values[index]);
  return { mark: 'dots', role: 'observed', points };
}

/** Successive draws through the law's CDF, which spreads independent ones evenly over a square. */
export function lagPlot({ margin, draws, coordinate }: Comparison, lag: number): Plot {
  const masses = new Map(margin.atoms.map((atom) => [atom.value, atom.probability]));
  const levels = Array.from({ length: Math.min(draws.count, PAIRS + lag) }, (_, draw) => {
    const value = draws.values[draw * draws.dimension + coordinate];
    if (!Number.isFinite(value)) return NaN;
    return margin.cdf(value) - (masses.get(value) ?? 0) * jitter(draw);
  });
  return plot({
    kind: 'lag',
    x: UNIT,
    y: UNIT,
    layers: [lagLayer(levels, lag)],
    facts: { lag, spread: masses.size > 0 },
  });
}

/** Spreads an atom's draws over its step of the CDF: patternless, yet the same on every run. */
function jitter(index: number): number {
  let bits = Math.imul(index + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
