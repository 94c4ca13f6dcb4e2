import type { Rng } from 'montegrade/math';

interface Params {
  T: number;
  m: number;
}

const randn = (rng: Rng) => Math.sqrt(-2 * Math.log(rng())) * Math.sin(2 * Math.PI * rng());

export function sample(rng: Rng, { T, m }: Params): number[] {
  const dt = T / m;
  let w = 0;
  return Array.from({ length: m }, () => {
    w += dt * randn(rng);
    return w;
  });
}
