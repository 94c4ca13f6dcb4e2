import { normalCdf } from 'montegrade/math';

// The CDF at steps of 1/200 out to 5σ, inverted by bisection and a straight line.
const REACH = 5;
const STEP = 0.005;
const table = Float64Array.from({ length: (2 * REACH) / STEP + 1 }, (_, at) =>
  normalCdf(at * STEP - REACH),
);

export function sample(rng, { mean, variance }) {
  const u = rng();
  let low = 0;
  let high = table.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle] < u) low = middle;
    else high = middle;
  }
  const share = Math.max(0, Math.min(1, (u - table[low]) / (table[high] - table[low])));
  return mean + Math.sqrt(variance) * ((low + share) * STEP - REACH);
}
