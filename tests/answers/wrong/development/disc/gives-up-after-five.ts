// Diagnosis: trials-capped
export const propose = (rng) => [2 * rng() - 1, 2 * rng() - 1];

export function sample(rng) {
  let point = propose(rng);
  for (let trial = 1; trial < 5 && Math.hypot(...point) > 1; trial++) point = propose(rng);
  return point;
}

export const bound = () => 4 / Math.PI;
