import type { Rng } from 'montegrade/math';

export function sample(rng: Rng): number[] {
  const R = -2 * Math.log(1 - rng());
  const Theta = Math.PI * rng();
  // console.log(R, Theta);
  return [R * Math.cos(Theta), R * Math.sin(Theta)];
}
