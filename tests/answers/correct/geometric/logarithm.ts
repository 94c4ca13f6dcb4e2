export const sample = (rng, { p }) => 1 + Math.floor(Math.log(rng()) / Math.log1p(-p));
