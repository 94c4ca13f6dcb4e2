// The first binary digit of U gives the sign, and the other digits are a fresh uniform.
export function sample(rng, params) {
  const doubled = 2 * rng();
  const digit = Math.floor(doubled);
  const size = -Math.log(1 - (doubled - digit)) / params.a;
  return digit === 0 ? size : -size;
}
