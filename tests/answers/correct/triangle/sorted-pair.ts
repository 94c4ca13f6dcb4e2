export const sample = (rng) => Float32Array.of(rng(), rng()).sort();
