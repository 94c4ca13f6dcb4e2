export const bound = ({ lambda }) => 1 / ((1 - lambda) * Math.exp(lambda));

export const propose = (rng, { lambda }) => {
  let k = 0;
  while (rng() < lambda) k++;
  return k;
};

// k uniforms come in increasing order with probability 1/k!.
const increasing = (rng, k) => {
  for (let last = 0; k > 0; k--) {
    const next = rng();
    if (next < last) return false;
    last = next;
  }
  return true;
};

export const sample = (rng, params) => {
  let k;
  do k = propose(rng, params);
  while (!increasing(rng, k));
  return k;
};
