// Two exponentials, and a third one that goes to either with equal chances.
export const sample = (rng) => {
  const exponential = () => -Math.log(1 - rng());
  const point = [exponential(), exponential()];
  point[rng() < 0.5 ? 0 : 1] += exponential();
  return point;
};
