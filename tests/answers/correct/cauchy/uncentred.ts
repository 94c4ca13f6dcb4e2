export const sample = (rng, { a }) => a * Math.tan(Math.PI * rng());
