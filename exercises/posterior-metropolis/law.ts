import { gaussianVector, type Law } from 'montegrade/laws';
import type { Rng } from 'montegrade/math';

interface Params {
  x: number[][];
  y: number[];
  priorSd: number;
  scale: number;
}

/**
 * The posterior, by its definition: the law of the coefficients among simulated experiments that
 * gave these very outcomes. That is exact, but affordable only for a handful of observations.
 */
export function law({ x, y, priorSd }: Params): Law {
  const zero = [0, 0, 0, 0];
  const prior = gaussianVector(
    zero,
    zero.map((_, i) => zero.map((_, j) => (i === j ? priorSd ** 2 : 0))),
  );

  function isReproduced(rng: Rng, theta: number[], i: number): boolean {
    const uniform = rng();
    let latent = Math.log(uniform / (1 - uniform));
    for (let k = 0; k < theta.length; k++) latent += x[i][k] * theta[k];
    return Number(latent > 0) === y[i];
  }

  return {
    contains: () => true,
    draw(rng) {
      for (;;) {
        const theta = prior.draw(rng);
        if (y.every((_, i) => isReproduced(rng, theta, i))) return theta;
      }
    },
  };
}
