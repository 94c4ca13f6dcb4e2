// Marsaglia's polar method: a point of the disc gives the angle without any trigonometry.
export const sample = (rng) => {
  let u, v, s;
  do {
    u = 2 * rng() - 1;
    v = 2 * rng() - 1;
    s = u * u + v * v;
  } while (s >= 1 || s === 0);
  const scale = Math.sqrt((-2 * Math.log(s)) / s);
  return Float32Array.of(u * scale, v * scale);
};
