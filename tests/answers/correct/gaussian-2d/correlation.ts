const gauss = (rng) => Math.sqrt(-2 * Math.log(1 - rng())) * Math.sin(2 * Math.PI * rng());

export const sample = (rng, params) => {
  const sx = Math.sqrt(params.covariance[0][0]);
  const sy = Math.sqrt(params.covariance[1][1]);
  const rho = params.covariance[0][1] / (sx * sy);
  const y = gauss(rng);
  const x = rho * y + Math.sqrt(Math.max(0, 1 - rho * rho)) * gauss(rng);
  return [params.mean[0] + sx * x, params.mean[1] + sy * y];
};
