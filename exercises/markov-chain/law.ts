import { discrete, type ScalarLaw, type Sequence, type Summary } from 'montegrade/laws';

interface Params {
  P: number[][];
  start: number;
  n: number;
}

export function sequence({ P, start, n }: Params): Sequence {
  const states = P.map((_, state) => state);
  const before = (path: Float64Array, index: number): number =>
    index > 0 ? path[index - 1] : start;

  function lawAfter(steps: number): ScalarLaw {
    let chances = states.map((state) => Number(state === start));
    for (let step = 0; step < steps; step++) {
      chances = states.map((to) =>
        chances.reduce((total, chance, from) => total + chance * P[from][to], 0),
      );
    }
    return discrete(states, chances);
  }

  const afterFirstVisit = (state: number): Summary => ({
    name: {
      en: `the state that follows the first visit to ${state}`,
      fr: `l’état qui suit le premier passage en ${state}`,
    },
    of(path) {
      const visit = path.indexOf(state);
      return visit < 0 ? undefined : path.at(visit + 1);
    },
    law: discrete(states, P[state]),
    isJoint: true,
  });

  return {
    length: n,
    invariants: [
      {
        rule: {
          en: 'the states are whole numbers that index the rows of P',
          fr: 'les états sont des indices de lignes de P',
        },
        holds: (path) =>
          path.every((state) => Number.isInteger(state) && state >= 0 && state < P.length),
      },
      {
        rule: {
          en: 'no step, from X₀ on, has probability 0',
          fr: 'aucun pas, à partir de X₀, n’est de probabilité nulle',
        },
        holds: (path) => path.every((state, index) => P[before(path, index)][state] > 0),
      },
    ],
    summaries: [
      { name: 'X₁', of: (path) => path[0], law: lawAfter(1) },
      { name: 'Xₙ', of: (path) => path[n - 1], law: lawAfter(n) },
      ...states.map(afterFirstVisit),
    ],
  };
}
