import { poisson, ROUNDING, type Sequence, type Summary } from 'montegrade/laws';

interface Params {
  intensity: (t: number) => number;
  max: number;
  T: number;
}

export function sequence({ intensity, T }: Params): Sequence {
  const third = (index: number, en: string, fr: string): Summary => {
    const from = (index * T) / 3;
    const to = from + T / 3;
    return {
      name: {
        en: `the number of events in the ${en} third`,
        fr: `le nombre d’événements du ${fr} tiers`,
      },
      of: (times) => countIn(times, from, to),
      law: poisson(integral(intensity, from, to)),
    };
  };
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
        law: poisson(integral(intensity, 0, T)),
      },
      third(0, 'first', 'premier'),
      third(1, 'second', 'deuxième'),
      third(2, 'last', 'dernier'),
      {
        name: { en: 'the smallest gap', fr: 'le plus petit écart' },
        of: (times) => smallestGap(times, T),
        isJoint: true,
      },
    ],
  };
}

const PANELS = 200;

/** By Simpson's rule, which is right to eight digits for a smooth intensity. */
function integral(f: (t: number) => number, from: number, to: number): number {
  const width = (to - from) / PANELS;
  let total = 0;
  for (let panel = 0; panel < PANELS; panel++) {
    const left = from + panel * width;
    total += f(left) + 4 * f(left + width / 2) + f(left + width);
  }
  return (total * width) / 6;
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
