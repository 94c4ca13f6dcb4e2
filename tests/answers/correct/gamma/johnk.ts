export function sample(rng, { shape, rate }) {
  let total = 0;
  for (let i = 1; i <= shape; i++) total -= Math.log(rng());
  const rest = shape % 1;
  while (rest > 0) {
    const x = rng() ** (1 / rest);
    const y = rng() ** (1 / (1 - rest));
    if (x + y <= 1) return (total - (x / (x + y)) * Math.log(rng())) / rate;
  }
  return total / rate;
}
