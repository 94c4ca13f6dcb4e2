import { gaussianVector, type Kernel, type Law } from 'montegrade/laws';

export function law({ rho }: { rho: number }): Law {
  return gaussianVector(
    [0, 0],
    [
      [1, rho],
      [rho, 1],
    ],
  );
}

/**
 * A sweep in one order is a sweep in the other, run backwards in time. None of these changes when
 * the two states are exchanged, so either order passes, and so does any mixture of the two.
 */
export function kernel(): Kernel {
  return {
    transitions: [
      {
        name: { en: 'the size of the change of x', fr: 'l’amplitude de la variation de x' },
        of: (from, to) => Math.abs(to[0] - from[0]),
      },
      {
        name: { en: 'the size of the change of y', fr: 'l’amplitude de la variation de y' },
        of: (from, to) => Math.abs(to[1] - from[1]),
      },
      {
        name: { en: 'the product of the two changes', fr: 'le produit des deux variations' },
        of: (from, to) => (to[0] - from[0]) * (to[1] - from[1]),
      },
      {
        name: { en: 'the size of the change of x + y', fr: 'l’amplitude de la variation de x + y' },
        of: (from, to) => Math.abs(to[0] + to[1] - from[0] - from[1]),
      },
      {
        name: { en: 'the size of the change of x − y', fr: 'l’amplitude de la variation de x − y' },
        of: (from, to) => Math.abs(to[0] - to[1] - from[0] + from[1]),
      },
    ],
  };
}
