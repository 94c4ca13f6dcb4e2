import { binomial, exponential, mixture, type Sequence } from 'montegrade/laws';

interface Params {
  alpha: number;
  a: number;
  b: number;
  n: number;
}

export function sequence({ alpha, a, b, n }: Params): Sequence {
  const law = mixture([
    [alpha, exponential(a)],
    [1 - alpha, exponential(b)],
  ]);
  const level = 1 / Math.sqrt(a * b);
  return {
    length: n,
    picture: 'rows',
    invariants: [
      {
        rule: { en: 'no lifetime is negative', fr: 'aucune durée de vie n’est négative' },
        holds: (list) => list.every((x) => x >= 0),
      },
    ],
    summaries: [
      { name: { en: 'the first draw', fr: 'le premier tirage' }, of: (list) => list[0], law },
      { name: { en: 'the last draw', fr: 'le dernier tirage' }, of: (list) => list[n - 1], law },
      {
        name: {
          en: 'the number of draws under 1/√(ab)',
          fr: 'le nombre de tirages inférieurs à 1/√(ab)',
        },
        of: (list) => list.reduce((count, x) => count + Number(x <= level), 0),
        law: binomial(n, law.cdf(level)),
        isJoint: true,
      },
    ],
  };
}
