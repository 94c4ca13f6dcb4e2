export function ksDistance(values: number[]): number {
  const x = values.slice().sort((p, q) => p - q);
  const n = x.length;
  let best = 0;
  for (let i = 0; i < n; i++) {
    const avant = i / n;
    const apres = i / n;
    if (x[i] - avant > best) best = x[i] - avant;
    if (apres - x[i] > best) best = apres - x[i];
  }
  return Math.sqrt(n) * best;
}
