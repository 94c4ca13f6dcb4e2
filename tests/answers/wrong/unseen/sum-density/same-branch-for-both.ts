// Cause: Both coordinates get the second exponential together, where exactly one of them should.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng) {
  const exp = () => -Math.log(rng());
  const first = rng() < 0.5;
  const x = first ? exp() + exp() : exp();
  const y = first ? exp() + exp() : exp();
  return [x, y];
}
