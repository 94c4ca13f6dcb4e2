// Diagnosis: wrong-acceptance
export const bound = ({ a }) => (Math.sqrt(2 / Math.PI) * Math.exp((a * a) / 2)) / a;

export function propose(rng, { a }) {
  return ((rng() < 0.5 ? -1 : 1) * Math.log(rng())) / a;
}

const chance = (x, a) => Math.exp(-((Math.abs(x) - a) ** 2) / 2);

export function sample(rng, { a }) {
  for (;;) {
    const x = propose(rng, { a });
    if (rng() < chance(x, a) ** 2) return x;
  }
}
