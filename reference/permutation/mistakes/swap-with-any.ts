import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

export function sample(rng: Rng, { n }: Params): number[] {
  const cards: number[] = [];
  for (let i = 0; i < n; i++) cards.push(i);
  for (let i = 0; i < n; i++) {
    const j = Math.floor(rng() * n);
    [cards[i], cards[j]] = [cards[j], cards[i]];
  }
  return cards;
}
