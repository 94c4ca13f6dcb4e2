import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  // Fisher-Yates
  const deck = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(rng() * i);
    const tmp = deck[i];
    deck[i] = deck[j];
    deck[j] = tmp;
  }
  return deck;
}
