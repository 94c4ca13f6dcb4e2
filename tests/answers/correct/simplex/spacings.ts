// The gaps between three sorted uniforms.
export function sample(rng) {
  const [a, b, c] = [rng(), rng(), rng()];
  const least = Math.min(a, b, c);
  const most = Math.max(a, b, c);
  const middle = a + b + c - least - most;
  return new Float32Array([least, middle - least, most - middle]);
}
