export const step = (rng, { logDensity, draw, logProposal }, x) => {
  const u = rng();
  const y = draw(rng);
  const forth = Math.exp(logDensity(x) + logProposal(y));
  const back = Math.exp(logDensity(y) + logProposal(x));
  return u * forth < back ? y : x;
};
