export function sample(rng, { alpha, a, b, n }) {
  let count = 0;
  for (let i = 0; i < n; i++) count += Number(rng() <= alpha);
  const draws = new Float32Array(n).map((_, i) => -Math.log1p(-rng()) / (i < count ? a : b));
  for (let i = 1; i < n; i++) {
    const j = Math.floor(rng() * (i + 1));
    [draws[i], draws[j]] = [draws[j], draws[i]];
  }
  return draws;
}
