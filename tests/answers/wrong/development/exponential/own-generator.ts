// Diagnosis: private-generator
let state = 1;

export function sample(rng, { lambda }) {
  state = (state * 48271) % 2147483647;
  return -Math.log(state / 2147483647) / lambda;
}
