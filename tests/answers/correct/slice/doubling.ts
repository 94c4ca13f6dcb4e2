import type { Rng } from 'montegrade/math';

interface Params {
  logDensity: (x: number) => number;
  width: number;
}

export function step(rng: Rng, { logDensity, width }: Params, x: number): number {
  const level = logDensity(x) + Math.log(rng());
  const isIn = (y: number) => logDensity(y) > level;
  let low = x - width * rng();
  let high = low + width;
  for (let turn = 0; turn < 10 && (isIn(low) || isIn(high)); turn++) {
    if (rng() < 0.5) low -= high - low;
    else high += high - low;
  }
  const leadsBack = (y: number) => {
    let isApart = false;
    for (let [a, b] = [low, high]; b - a > 1.1 * width;) {
      const middle = (a + b) / 2;
      isApart ||= x < middle !== y < middle;
      if (y < middle) b = middle;
      else a = middle;
      if (isApart && !isIn(a) && !isIn(b)) return false;
    }
    return true;
  };
  let [left, right] = [low, high];
  for (;;) {
    const y = left + (right - left) * rng();
    if (isIn(y) && leadsBack(y)) return y;
    if (y < x) left = y;
    else right = y;
  }
}
