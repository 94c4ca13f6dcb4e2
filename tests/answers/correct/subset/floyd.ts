export function sample(rng, { n, k }) {
  const chosen = new Set();
  for (let top = n - k; top < n; top++) {
    const pick = Math.floor(rng() * (top + 1));
    chosen.add(chosen.has(pick) ? top : pick);
  }
  return [...chosen];
}
