// Uniforms of 24 bits and a result in single precision, so that many draws repeat.
const uniform = (rng) => (Math.floor(rng() * 2 ** 24) + 0.5) / 2 ** 24;

export function sample(rng, { mean, variance }) {
  const z = Math.fround(
    Math.sqrt(-2 * Math.log(uniform(rng))) * Math.cos(2 * Math.PI * uniform(rng)),
  );
  return Math.fround(mean + Math.sqrt(variance) * z);
}
