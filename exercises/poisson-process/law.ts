import { continuous, poisson, ROUNDING, type Sequence } from 'montegrade/laws';

interface Params {
  rate: number;
  T: number;
}

export function sequence({ rate, T }: Params): Sequence {
  const some = -Math.expm1(-rate * T);
  return {
    picture: 'events',
    invariants: [
      {
        rule: { en: 'every time lies in (0, T]', fr: 'chaque instant est dans ]0, T]' },
        holds: (times) => times.every((time) => time > 0 && time <= T * (1 + ROUNDING)),
      },
      // Two times may be rounded to the same number.
      {
        rule: { en: 'the times increase', fr: 'les instants sont croissants' },
        holds: (times) => times.every((time, index) => index === 0 || time >= times[index - 1]),
      },
    ],
    summaries: [
      {
        name: { en: 'the number of events', fr: 'le nombre d’événements' },
        of: (times) => times.length,
        law: poisson(rate * T),
      },
      {
        name: { en: 'the time of the first event', fr: 'l’instant du premier événement' },
        of: (times) => times.at(0),
        law: continuous({
          low: 0,
          high: T,
          cdf: (t) => -Math.expm1(-rate * t) / some,
          density: (t) => (rate * Math.exp(-rate * t)) / some,
        }),
      },
      {
        name: { en: 'the number of events up to T/2', fr: 'le nombre d’événements jusqu’à T/2' },
        of: (times) => countIn(times, 0, T / 2),
        law: poisson((rate * T) / 2),
      },
      {
        name: { en: 'the smallest gap', fr: 'le plus petit écart' },
        of: (times) => smallestGap(times, T),
        isJoint: true,
      },
    ],
  };
}

/** Smaller gaps than this share of T all count the same, since rounding decides them. */
const FINEST = 1e-5;

function smallestGap(times: Float64Array, T: number): number | undefined {
  let gap = Infinity;
  for (let i = 1; i < times.length; i++) gap = Math.min(gap, times[i] - times[i - 1]);
  return times.length > 1 ? Math.max(gap, FINEST * T) : undefined;
}

function countIn(times: Float64Array, from: number, to: number): number {
  return times.reduce((count, time) => count + Number(time > from && time <= to), 0);
}
