import type { Kernel, Law } from 'montegrade/laws';

/** S, the sum of the products of neighbouring spins. */
function agreementOf(spins: number[], side: number): number {
  let total = 0;
  for (let site = 0; site < spins.length; site++) {
    if (site % side > 0) total += spins[site] * spins[site - 1];
    if (site >= side) total += spins[site] * spins[site - side];
  }
  return total;
}

/** The grid is small enough to list every state. The bits of a state's number are its spins. */
export function law({ side, beta }: { side: number; beta: number }): Law {
  const size = side * side;
  const sites = [...Array(size).keys()];
  const stateOf = (bits: number): number[] => sites.map((site) => ((bits >> site) & 1 ? 1 : -1));
  let total = 0;
  const cumulative = new Float64Array(2 ** size).map(
    (_, bits) => (total += Math.exp(beta * agreementOf(stateOf(bits), side))),
  );
  return {
    contains: (spins: ArrayLike<number>) => sites.every((site) => Math.abs(spins[site]) === 1),
    draw(rng) {
      const level = total * rng();
      let bits = 0;
      for (let half = 2 ** (size - 1); half >= 1; half /= 2) {
        if (cumulative[bits + half - 1] < level) bits += half;
      }
      return stateOf(bits);
    },
  };
}

export function kernel({ side }: { side: number }): Kernel {
  const name = { en: 'the sum S over neighbours', fr: 'la somme S sur les voisins' };
  return { summaries: [{ name, of: (spins) => agreementOf(spins, side), isJoint: true }] };
}
