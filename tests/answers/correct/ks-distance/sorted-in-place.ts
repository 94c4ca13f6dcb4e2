export function ksDistance(values) {
  values.sort((a, b) => a - b);
  const n = values.length;
  return 0.5 / n + Math.max(...values.map((x, i) => Math.abs(x - (i + 0.5) / n)));
}
