import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  let p = [];
  for (let i = 0; i < 3; i++) p.push(rng());
  return p;
}

export function sample(rng: Rng): number[] {
  let p = propose(rng);
  while (p[0] + p[1] + p[2] < 1) {
    p = propose(rng);
  }
  return p;
}

export function bound(): number {
  const vol = 1/6;
  return 1/vol;
}
