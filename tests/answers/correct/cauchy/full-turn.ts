export function sample(rng, params) {
  const angle = 2 * Math.PI * rng();
  return (params.a * Math.cos(angle)) / Math.sin(angle);
}
