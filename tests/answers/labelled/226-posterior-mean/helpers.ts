export function sigmoid(t: number) {
  return 1 / (1 + Math.exp(t));
}

export function lik(x: number[][], y: number[], th: number[]) {
  return x.reduce((L, row, i) => {
    const p = sigmoid(row.reduce((s, v, j) => s + v * th[j], 0));
    return L * (y[i] === 1 ? p : 1 - p);
  }, 1);
}
