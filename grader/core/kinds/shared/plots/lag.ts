import type { Layer, Scale } from './picture';

export const UNIT: Scale = { low: -0.01, high: 1.01 };
// More dots would blacken the square and hide its pattern.
const PAIRS = 1200;

/** Each later value against the earlier one `lag` places before it. */
export function lagLayer(earlier: ArrayLike<number>, later: ArrayLike<number>, lag: number): Layer {
  const points: number[] = [];
  for (let index = lag; index < Math.min(later.length, PAIRS + lag); index++)
    points.push(earlier[index - lag], later[index]);
  return { mark: 'dots', role: 'observed', points };
}
