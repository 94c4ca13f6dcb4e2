export function sample(rng, { arrival, service, n }) {
  const waits = new Float32Array(n);
  let arrives = 0;
  let leaves = 0;
  for (let k = 0; k < n; k++) {
    arrives -= Math.log(1 - rng()) / arrival;
    const duration = -Math.log(1 - rng()) / service;
    leaves = Math.max(leaves, arrives) + duration;
    // Where it should be 0, this is a rounding error of either sign.
    waits[k] = leaves - duration - arrives;
  }
  return waits;
}
