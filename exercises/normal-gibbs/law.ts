import { fromLogDensity, type Kernel, type Law } from 'montegrade/laws';

interface Params {
  data: number[];
  priorMean: number;
  priorSd: number;
  shape: number;
  rate: number;
}

/** The posterior. The box reaches far beyond the prior of μ, the data, and the Gamma law of τ. */
export function law({ data, priorMean, priorSd, shape, rate }: Params): Law {
  const power = shape + data.length / 2 - 1;
  function logDensity([mu, tau]: number[]): number {
    const squares = data.reduce((sum, y) => sum + (y - mu) ** 2, 0);
    return (
      power * Math.log(tau) - tau * (rate + squares / 2) - ((mu - priorMean) / priorSd) ** 2 / 2
    );
  }
  const lower = [Math.min(priorMean, ...data) - 10 * priorSd, 0];
  const upper = [Math.max(priorMean, ...data) + 10 * priorSd, (3 * power + 40) / rate];
  return fromLogDensity(logDensity, lower, upper);
}

/**
 * A sweep in one order is a sweep in the other, run backwards in time. No transition here changes
 * when the two states are exchanged, so either order passes, and so does any mixture of the two.
 */
export function kernel({ data }: Params): Kernel {
  const mean = data.reduce((sum, y) => sum + y, 0) / data.length;
  return {
    summaries: [
      {
        name: {
          en: 'τ times the squared distance from μ to the data’s mean',
          fr: 'τ fois le carré de l’écart de μ à la moyenne des données',
        },
        of: ([mu, tau]) => tau * (mu - mean) ** 2,
        isJoint: true,
      },
    ],
    transitions: [
      {
        name: { en: 'the size of the change of μ', fr: 'l’amplitude de la variation de μ' },
        of: (from, to) => Math.abs(to[0] - from[0]),
      },
      {
        name: { en: 'the size of the change of τ', fr: 'l’amplitude de la variation de τ' },
        of: (from, to) => Math.abs(to[1] - from[1]),
      },
      {
        name: { en: 'the product of the two changes', fr: 'le produit des deux variations' },
        of: (from, to) => (to[0] - from[0]) * (to[1] - from[1]),
      },
    ],
  };
}
