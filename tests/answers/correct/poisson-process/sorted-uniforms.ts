export function sample(rng, { rate, T }) {
  let count = 0;
  for (let product = rng(); product > Math.exp(-rate * T); product *= rng()) count++;
  return new Float32Array(count).map(() => T * rng()).sort();
}
