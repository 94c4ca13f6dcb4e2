// Diagnosis: biased
export function estimate(rng, _, n) {
  let hits = 0;
  for (let point = 0; point < n; point++) if (rng() ** 3 + rng() ** 3 < 1) hits++;
  const share = hits / n;
  const half = 1.96 * 4 * Math.sqrt((share * (1 - share)) / n);
  return { value: 4 * share, low: 4 * share - half, high: 4 * share + half };
}
