import type { Rng } from 'montegrade/math';

function cumsum(t: number[]) {
  let s = 0;
  return t.map(x => s += x);
}

export function sample(
  rng: Rng,
  { values, probabilities }: { values: number[]; probabilities: number[] },
): number {
  const F = cumsum(probabilities);
  const u = rng();
  let i = 0;
  while (i < F.length - 1 && F[i] < u) i++;
  return i;
}
