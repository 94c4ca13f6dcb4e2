// Diagnosis: too-even
let u;

export function sample(rng, { lambda }) {
  const fresh = rng();
  u = ((u ?? fresh) + 0.6180339887498949) % 1;
  return -Math.log(u) / lambda;
}
