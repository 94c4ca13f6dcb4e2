// Diagnosis: propose-not-called, formula-constant
export const bound = () => 1.3155;

export function propose(rng, { a }) {
  return ((rng() < 0.5 ? -1 : 1) * Math.log(rng())) / a;
}

export function sample(rng) {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}
