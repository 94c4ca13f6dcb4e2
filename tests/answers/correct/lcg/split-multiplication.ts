// With a cut into two halves of 16 bits, no intermediate result passes 2^50.
export function lcg({ a, c, m, seed }, n) {
  const [high, low] = [Math.floor(a / 65536), a % 65536];
  const values = new Float64Array(n);
  for (let i = 0, x = seed; i < n; i++) {
    x = (((high * x) % m) * 65536 + low * x + c) % m;
    values[i] = x / m;
  }
  return values;
}
