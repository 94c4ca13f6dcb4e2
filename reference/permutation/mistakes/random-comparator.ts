import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  const cards: number[] = [];
  for (let i = 0; i < n; i++) cards.push(i);
  return cards.sort(() => rng() - 0.5);
}
