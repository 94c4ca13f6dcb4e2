let spare;

function normal(rng) {
  if (spare !== undefined) {
    const kept = spare;
    spare = undefined;
    return kept;
  }
  for (;;) {
    const u = 2 * rng() - 1;
    const v = 2 * rng() - 1;
    const s = u * u + v * v;
    if (s >= 1 || s === 0) continue;
    const factor = Math.sqrt((-2 * Math.log(s)) / s);
    spare = v * factor;
    return u * factor;
  }
}

// Haldane's estimate of a probability by inverse sampling, with Finney's variance.
export function estimate(rng, { f, M }, n) {
  let trials = 0;
  let accepted = 0;
  while (accepted < n) {
    const x = normal(rng);
    trials++;
    if (rng() < (f(x) * Math.sqrt(2 * Math.PI) * Math.exp((x * x) / 2)) / M) accepted++;
  }
  const p = (n - 1) / (trials - 1);
  const margin = 1.96 * Math.sqrt((p * (1 - p)) / (trials - 2));
  return { value: M * p, low: M * (p - margin), high: M * (p + margin) };
}
