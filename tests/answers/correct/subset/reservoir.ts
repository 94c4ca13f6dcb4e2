export function sample(rng, { n, k }) {
  const kept = Int32Array.from({ length: k }, (_, i) => i);
  for (let i = k; i < n; i++) {
    const place = Math.floor(rng() * (i + 1));
    if (place < k) kept[place] = i;
  }
  return kept;
}
