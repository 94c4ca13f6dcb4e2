// Diagnosis: wrong-dependence
const normal = (rng) => Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());

export function sample(rng) {
  const [x, y] = [normal(rng), normal(rng)];
  return [x, Math.sign(x) * Math.abs(y)];
}
