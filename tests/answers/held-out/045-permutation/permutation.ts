import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  let s = []
  for (let i = 0; i < n; i++) { s.push(i) }
  for (let i = 0; i < n - 1; i++) {
    let j = i + Math.floor((n - i)*rng())
    s[i], s[j] = s[j], s[i]
  }
  return s
}
