import { normal, type Sequence, type Summary } from 'montegrade/laws';

interface Params {
  T: number;
  m: number;
  end: number;
}

// Relative to the size of a path: what a hundred steps can lose in single precision.
const TOLERANCE = 1e-5;

export function sequence({ T, m, end }: Params): Sequence {
  const valueAt = (k: number, name: Summary['name']): Summary => ({
    name,
    of: (path) => path[k - 1],
    law: normal((end * k) / m, Math.sqrt(T * k * (m - k)) / m),
  });
  const first = valueAt(1, 'W(T/m)');
  return {
    length: m,
    invariants: [
      {
        rule: { en: 'the last value is end', fr: 'la dernière valeur vaut end' },
        holds: (path) => Math.abs(path[m - 1] - end) <= TOLERANCE * (Math.abs(end) + Math.sqrt(T)),
      },
    ],
    summaries: [
      first,
      valueAt(m >> 1, { en: 'the value halfway', fr: 'la valeur à mi-parcours' }),
      valueAt(m - 1, 'W(T − T/m)'),
      {
        name: { en: 'the second increment', fr: 'le deuxième accroissement' },
        of: (path) => path[1] - path[0],
        law: first.law,
        isJoint: true,
      },
    ],
  };
}
