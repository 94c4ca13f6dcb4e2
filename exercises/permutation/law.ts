import { integers, type ScalarLaw, type Sequence, type Summary } from 'montegrade/laws';
import { gamma } from 'montegrade/math';

// Up to this size, a batch sees each of the n! orders over a hundred times.
const SMALL = 5;

export function sequence({ n }: { n: number }): Sequence {
  const anyPlace = integers(0, n - 1, () => 1 / n);
  const orders = gamma(n + 1);
  const order: Summary[] =
    n > SMALL
      ? []
      : [
          {
            name: {
              en: 'the rank of the order in the dictionary',
              fr: 'le rang de l’ordre dans le dictionnaire',
            },
            of: rankOf,
            law: integers(0, orders - 1, () => 1 / orders),
            isJoint: true,
          },
        ];
  const seen = new Uint8Array(n);
  return {
    length: n,
    picture: 'positions',
    invariants: [
      {
        rule: {
          en: 'each of 0 … n − 1 appears once',
          fr: 'chacun des nombres 0 … n − 1 figure une fois',
        },
        holds(list) {
          seen.fill(0);
          return list.every((card) => seen[card] === 0 && ++seen[card] === 1);
        },
      },
    ],
    summaries: [
      {
        name: { en: 'the first card', fr: 'la première carte' },
        of: (list) => list[0],
        law: anyPlace,
      },
      {
        name: { en: 'the last card', fr: 'la dernière carte' },
        of: (list) => list[n - 1],
        law: anyPlace,
      },
      {
        name: { en: 'the index of card 0', fr: 'l’indice de la carte 0' },
        of: (list) => list.indexOf(0),
        law: anyPlace,
      },
      {
        name: { en: 'the number of cards at their own index', fr: 'le nombre de points fixes' },
        of: (list) => list.reduce((count, card, index) => count + Number(card === index), 0),
        law: integers(0, n, (k) => noFixedPoint(n - k) / gamma(k + 1)),
        isJoint: true,
      },
      {
        name: { en: 'the number of cycles', fr: 'le nombre de cycles' },
        of: (list) => cyclesOf(list, seen.fill(0)),
        law: cycleLaw(n),
        isJoint: true,
      },
      ...order,
    ],
  };
}

/** The chance that a permutation of this size has no fixed point. */
function noFixedPoint(size: number): number {
  let chance = 0;
  for (let k = 0; k <= size; k++) chance += (-1) ** k / gamma(k + 1);
  return chance;
}

function cyclesOf(list: Float64Array, seen: Uint8Array): number {
  let cycles = 0;
  for (let start = 0; start < list.length; start++) {
    if (!seen[start]) cycles++;
    for (let at = start; !seen[at]; at = list[at] | 0) seen[at] = 1;
  }
  return cycles;
}

/** The number of cycles is a sum of independent Bernoulli variables, of means 1, 1/2 … 1/n. */
function cycleLaw(n: number): ScalarLaw {
  let chances = [1];
  for (let i = 1; i <= n; i++) {
    chances = [...chances, 0].map((chance, k, old) => (chance * (i - 1) + (old[k - 1] ?? 0)) / i);
  }
  return integers(1, n, (k) => chances[k]);
}

function rankOf(list: Float64Array): number {
  let rank = 0;
  for (let i = 0; i < list.length; i++) {
    rank *= list.length - i;
    for (let j = i + 1; j < list.length; j++) if (list[j] < list[i]) rank++;
  }
  return rank;
}
