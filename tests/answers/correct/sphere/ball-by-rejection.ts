export function sample(rng, { d }) {
  const point = new Float32Array(d);
  for (;;) {
    let square = 0;
    for (let i = 0; i < d; i++) square += (point[i] = 2 * rng() - 1) ** 2;
    if (square <= 1) return point.map((x) => x / Math.sqrt(square));
  }
}
