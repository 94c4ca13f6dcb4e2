import { normal, type Sequence } from 'montegrade/laws';

interface Params {
  T: number;
  m: number;
}

export function sequence({ T, m }: Params): Sequence {
  const increment = normal(0, Math.sqrt(T / m));
  return {
    length: m,
    summaries: [
      { name: 'W(T/m)', of: (path) => path[0], law: increment },
      { name: 'W(T)', of: (path) => path[m - 1], law: normal(0, Math.sqrt(T)) },
      {
        name: { en: 'the last increment', fr: 'le dernier accroissement' },
        of: (path) => (m > 1 ? path[m - 1] - path[m - 2] : undefined),
        law: increment,
        isJoint: true,
      },
    ],
  };
}
