// Draws just enough bits, and starts again when they make too large a number.
export const sample = (rng, { n }) => {
  const mask = 2 ** (32 - Math.clz32(n - 1)) - 1;
  for (;;) {
    const bits = (rng() * 2 ** 30) & mask;
    if (bits < n) return bits;
  }
};
