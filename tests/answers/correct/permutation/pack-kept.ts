const packs = new Map();

export function sample(rng, { n }) {
  if (!packs.has(n))
    packs.set(
      n,
      Uint8Array.from({ length: n }, (_, i) => i),
    );
  const pack = packs.get(n);
  for (let i = 0; i < n; i++) {
    const j = i + Math.floor(rng() * (n - i));
    [pack[i], pack[j]] = [pack[j], pack[i]];
  }
  return pack;
}
