export function sample(rng, { intensity, max, T }) {
  const times: number[] = [];
  for (let product = rng(); product > Math.exp(-max * T); product *= rng()) {
    const time = T * rng();
    if (max * rng() <= intensity(time)) times.push(time);
  }
  return times.sort((left, right) => left - right);
}
