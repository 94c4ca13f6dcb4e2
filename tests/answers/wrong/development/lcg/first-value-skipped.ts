// Diagnosis: formula-one-step-off
export function lcg({ a, c, m, seed }, n) {
  let x = BigInt(seed);
  const next = () => Number((x = (BigInt(a) * x + BigInt(c)) % BigInt(m))) / m;
  next();
  return Array.from({ length: n }, next);
}
