// Jumps from one success to the next by geometric waiting times.
export function sample(rng, { n, p }) {
  const logFailure = Math.log1p(-p);
  let successes = -1;
  for (let position = 0; position <= n; successes++) {
    position += 1 + Math.floor(Math.log(rng()) / logFailure);
  }
  return successes;
}
