import type { Rng } from 'montegrade/math';

interface Params {
  n: number;
}

/** Fisher and Yates: each place, from the last, takes one of the cards that are not yet placed. */
export function sample(rng: Rng, { n }: Params): number[] {
  const cards: number[] = [];
  for (let i = 0; i < n; i++) cards.push(i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(rng() * (i + 1));
    [cards[i], cards[j]] = [cards[j], cards[i]];
  }
  return cards;
}
