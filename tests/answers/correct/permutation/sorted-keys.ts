export function sample(rng, { n }) {
  const keys = Array.from({ length: n }, () => rng());
  return [...keys.keys()].sort((i, j) => keys[i] - keys[j]);
}
