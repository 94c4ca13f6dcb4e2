// Draws along the eigenvectors of the covariance, then turns back to the x and y axes.
export function sample(rng, { mean, covariance: [[a, b], [, c]] }) {
  const gap = Math.sqrt((a - c) ** 2 + 4 * b * b);
  const tilt = Math.atan2(2 * b, a - c) / 2;
  const radius = Math.sqrt(-2 * Math.log(rng()));
  const angle = 2 * Math.PI * rng();
  const along = Math.sqrt((a + c + gap) / 2) * radius * Math.cos(angle);
  const across = Math.sqrt(Math.abs(a + c - gap) / 2) * radius * Math.sin(angle);
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  return new Float32Array([
    mean[0] + along * cos - across * sin,
    mean[1] + along * sin + across * cos,
  ]);
}
