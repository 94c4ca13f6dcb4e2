export const sample = (rng, { beta }) => beta * (1 / rng() - 1);
