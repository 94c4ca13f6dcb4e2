export function sample(rng, { a, b, c }) {
  const r = Math.sqrt(rng());
  const s = rng();
  return Float32Array.from([0, 1], (i) => (1 - r) * c[i] + r * (s * a[i] + (1 - s) * b[i]));
}
