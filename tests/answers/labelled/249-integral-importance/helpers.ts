export function confidence(data: number[]) {
  const n = data.length;
  let value = 0;
  for (const t of data) value += t / n;
  let ss = 0;
  for (const t of data) ss += (t - value) ** 2;
  const se = Math.sqrt(ss / (n - 1) / n);
  const z = 1.645;
  return { value, low: value - z * se, high: value + z * se };
}
