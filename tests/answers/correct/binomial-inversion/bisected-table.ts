import { logGamma } from 'montegrade/math';

let cached = { n: 0, p: 0, cdf: new Float64Array(0) };

function tabulate(n, p) {
  let total = 0;
  const cdf = new Float64Array(n + 1).map((_, k) => {
    const ways = logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
    return (total += Math.exp(ways + k * Math.log(p) + (n - k) * Math.log1p(-p)));
  });
  return { n, p, cdf };
}

export const sample = (rng, { n, p }) => {
  if (cached.n !== n || cached.p !== p) cached = tabulate(n, p);
  const u = 1 - rng();
  let low = 0;
  for (let high = n; low < high;) {
    const middle = (low + high) >> 1;
    if (cached.cdf[middle] < u) low = middle + 1;
    else high = middle;
  }
  return low;
};
