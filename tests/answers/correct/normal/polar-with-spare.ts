let spare: number | undefined;

function standard(rng) {
  if (spare !== undefined) {
    const kept = spare;
    spare = undefined;
    return kept;
  }
  let x, y, square;
  do {
    x = 2 * rng() - 1;
    y = 2 * rng() - 1;
    square = x * x + y * y;
  } while (square >= 1 || square === 0);
  const factor = Math.sqrt((-2 * Math.log(square)) / square);
  spare = y * factor;
  return x * factor;
}

export const sample = (rng, { mean, variance }) => mean + standard(rng) * variance ** 0.5;
