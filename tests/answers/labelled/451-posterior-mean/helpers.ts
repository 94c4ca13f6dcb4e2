const sigmoid = (t: number) => 1 / (1 + Math.exp(t));

export function lik(theta: number[], x: number[][], y: number[]) {
  let L = 1;
  x.forEach((row, i) => {
    const p = sigmoid(row.reduce((s, v, j) => s + v * theta[j], 0));
    L *= y[i] ? p : 1 - p;
  });
  return L;
}
