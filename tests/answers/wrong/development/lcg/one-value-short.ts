// Diagnosis: formula-shape
export function lcg({ a, c, m, seed }, n) {
  let x = BigInt(seed);
  const next = () => Number((x = (BigInt(a) * x + BigInt(c)) % BigInt(m))) / m;
  return Array.from({ length: n - 1 }, next);
}
