// A size and a sign for each coordinate, in single precision.
const coordinate = (rng) => (rng() < 0.5 ? -rng() : rng());

export const propose = (rng) => Float32Array.of(coordinate(rng), coordinate(rng));

export const sample = (rng) => {
  let point = propose(rng);
  while (Math.hypot(point[0], point[1]) >= 1) point = propose(rng);
  return point;
};

export const bound = () => 1 / Math.atan(1);
