// Diagnosis: estimate-scaled
export function estimate(rng, _, n) {
  let hits = 0;
  for (let point = 0; point < n; point++) if (Math.hypot(rng(), rng()) < 1) hits++;
  const share = hits / n;
  const half = 1.96 * 2 * Math.sqrt((share * (1 - share)) / n);
  return { value: 2 * share, low: 2 * share - half, high: 2 * share + half };
}
