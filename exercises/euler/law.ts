import { normal, type Sequence } from 'montegrade/laws';

interface Params {
  drift: (x: number) => number;
  diffusion: (x: number) => number;
  x0: number;
  T: number;
  m: number;
}

export function sequence({ drift, diffusion, x0, T, m }: Params): Sequence {
  const meanAfter = (x: number): number => x + (drift(x) * T) / m;
  const sdAfter = (x: number): number => Math.abs(diffusion(x)) * Math.sqrt(T / m);
  return {
    length: m,
    summaries: [
      { name: 'X₁', of: (path) => path[0], law: normal(meanAfter(x0), sdAfter(x0)) },
      { name: 'Xₘ', of: (path) => path[m - 1] },
      {
        name: {
          en: 'the last step, standardised given where it starts',
          fr: 'le dernier pas, centré et réduit sachant son départ',
        },
        of: (path) =>
          m > 1 ? (path[m - 1] - meanAfter(path[m - 2])) / sdAfter(path[m - 2]) : undefined,
        law: normal(0, 1),
        isJoint: true,
      },
    ],
  };
}
