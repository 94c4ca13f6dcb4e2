import { constant, exponential, mixture, ROUNDING, type Sequence } from 'montegrade/laws';

interface Params {
  arrival: number;
  service: number;
  n: number;
}

export function sequence({ arrival, service, n }: Params): Sequence {
  // A wait may be a difference of two times, and keep their rounding errors.
  const zero = ROUNDING * n * (1 / arrival + 1 / service);
  const busy = arrival / (arrival + service);
  return {
    length: n,
    invariants: [
      {
        rule: { en: 'the first customer does not wait', fr: 'le premier client n’attend pas' },
        holds: (waits) => Math.abs(waits[0]) <= zero,
      },
      {
        rule: { en: 'no wait is negative', fr: 'aucune attente n’est négative' },
        holds: (waits) => waits.every((wait) => wait >= -zero),
      },
    ],
    summaries: [
      {
        name: { en: 'the second wait', fr: 'la deuxième attente' },
        of: (waits) => waits.at(1),
        law: mixture([
          [1 - busy, constant(0)],
          [busy, exponential(service)],
        ]),
      },
      { name: { en: 'the last wait', fr: 'la dernière attente' }, of: (waits) => waits[n - 1] },
      {
        name: {
          en: 'the number of customers who do not wait',
          fr: 'le nombre de clients qui n’attendent pas',
        },
        of: (waits) => waits.reduce((count, wait) => count + Number(wait <= zero), 0),
        isJoint: true,
      },
    ],
  };
}
