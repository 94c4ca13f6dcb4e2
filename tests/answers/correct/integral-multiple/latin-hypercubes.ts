const SIZE = 4;

// Independent Latin hypercubes of four points; the interval comes from their averages.
export function estimate(rng, { g, inside, lower, upper }, n) {
  const sides = upper.map((end, axis) => end - lower[axis]);
  const volume = sides.reduce((product, side) => product * side);
  const points = Array.from({ length: SIZE }, () => [...lower]);
  const cubes = Math.ceil(n / SIZE);
  let sum = 0;
  let squares = 0;
  for (let cube = 0; cube < cubes; cube++) {
    for (let axis = 0; axis < sides.length; axis++) {
      for (let i = 0; i < SIZE; i++) {
        const place = Math.floor(rng() * (i + 1));
        points[i][axis] = points[place][axis];
        points[place][axis] = lower[axis] + (sides[axis] * (i + rng())) / SIZE;
      }
    }
    let term = 0;
    for (const point of points) if (inside(point)) term += (volume * g(point)) / SIZE;
    sum += term;
    squares += term * term;
  }
  const value = sum / cubes;
  // 1.96 + 2.4/k is close to Student's quantile.
  const margin = (1.96 + 2.4 / cubes) * Math.sqrt((squares / cubes - value * value) / (cubes - 1));
  return { value, low: value - margin, high: value + margin };
}
