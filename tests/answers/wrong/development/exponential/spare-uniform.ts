// Diagnosis: too-many-uniforms
export function sample(rng, { lambda }) {
  rng();
  return -Math.log(rng()) / lambda;
}
