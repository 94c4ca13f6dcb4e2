import type { Rng } from 'montegrade/math';

export function normalPair(rng: Rng): [number, number] {
  const r = Math.sqrt(-2 * Math.log(rng()));
  const t = 2 * Math.PI * rng();
  return [r * Math.cos(t), r * Math.sin(t)];
}
