export const propose = (rng) => [1 - rng(), 1 - rng()].reverse();

function* candidates(rng) {
  while (true) yield propose(rng);
}

export function sample(rng, params) {
  for (const point of candidates(rng)) {
    if (params.inside(...point)) return point;
  }
}
