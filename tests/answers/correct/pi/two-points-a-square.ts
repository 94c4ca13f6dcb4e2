// Stratified. Only the squares on the circle vary, so the interval covers about 93%.
export function estimate(rng, _params, n) {
  const side = Math.floor(Math.sqrt(n / 2));
  const inside = (x, y) => Number((x + rng()) ** 2 + (y + rng()) ** 2 <= side * side);
  let hits = 0;
  let split = 0;
  for (let square = 0; square < side * side; square++) {
    const x = square % side;
    const y = (square - x) / side;
    const both = inside(x, y) + inside(x, y);
    hits += both;
    if (both === 1) split++;
  }
  const value = (2 * hits) / side ** 2;
  const margin = (1.96 * 2 * Math.sqrt(split)) / side ** 2;
  return { value, low: value - margin, high: value + margin };
}
