import { binomial, integers, type Sequence, type Summary } from 'montegrade/laws';
import { gamma } from 'montegrade/math';

interface Params {
  n: number;
  k: number;
}

// With this many subsets at most, a batch sees each of them a hundred times.
const FEW = 200;

function choose(n: number, k: number): number {
  return k < 0 || k > n ? 0 : Math.round(gamma(n + 1) / (gamma(k + 1) * gamma(n - k + 1)));
}

export function sequence({ n, k }: Params): Sequence {
  const subsets = choose(n, k);
  const half = n >> 1;
  const isChosen = (en: string, fr: string, value: number): Summary => ({
    name: { en: `the indicator that ${en} is chosen`, fr: `l’indicatrice du choix ${fr}` },
    of: (list) => Number(list.includes(value)),
    law: binomial(1, n > 0 ? k / n : 0),
  });
  const rank: Summary[] =
    subsets > FEW
      ? []
      : [
          {
            name: {
              en: 'the rank of the subset among them all',
              fr: 'le rang de la partie parmi toutes',
            },
            of: (list) => list.reduce((total, value, index) => total + choose(value, index + 1), 0),
            law: integers(0, subsets - 1, () => 1 / subsets),
            isJoint: true,
          },
        ];
  return {
    length: k,
    anyOrder: true,
    picture: 'rows',
    invariants: [
      {
        rule: {
          en: 'the entries are whole numbers from 0 to n − 1',
          fr: 'les termes sont des entiers de 0 à n − 1',
        },
        holds: (list) => list.every((value) => Number.isInteger(value) && value >= 0 && value < n),
      },
      {
        rule: { en: 'no number comes twice', fr: 'aucun numéro ne sort deux fois' },
        holds: (list) => list.every((value, index) => index === 0 || value > list[index - 1]),
      },
    ],
    summaries: [
      isChosen('0', 'de 0', 0),
      isChosen('n − 1', 'de n − 1', n - 1),
      isChosen('the middle number', 'du numéro du milieu', half),
      {
        name: {
          en: 'the number of pairs of neighbours',
          fr: 'le nombre de couples de numéros voisins',
        },
        of: (list) =>
          list.reduce(
            (count, value, index) => count + Number(index > 0 && value === list[index - 1] + 1),
            0,
          ),
        isJoint: true,
      },
      {
        name: {
          en: 'how many numbers are in the lower half',
          fr: 'le nombre de numéros dans la moitié inférieure',
        },
        of: (list) => list.reduce((count, value) => count + Number(value < half), 0),
        law: integers(0, k, (j) => (choose(half, j) * choose(n - half, k - j)) / subsets),
        isJoint: true,
      },
      ...rank,
    ],
  };
}
