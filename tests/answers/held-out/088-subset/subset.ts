import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

export function sample(rng: Rng, { n, k }: Params): number[] {
  let boules = [];
  for (let i = 0; i < n; i++) boules.push(i);
  let res = [];
  for (let j = 0; j < k; j++) {
    let idx = Math.floor(rng()*boules.length);
    res.push(boules[idx]);
  }
  return res;
}
