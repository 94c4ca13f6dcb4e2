export const sample = (rng, { p }) => Math.floor(rng() + p);
