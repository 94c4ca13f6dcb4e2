import { normalPdf } from 'montegrade/math';

const laplacePdf = (x, a) => 0.5 * a * Math.exp(-a * Math.abs(x));

export const bound = ({ a }) => normalPdf(a) / laplacePdf(a, a);

// The difference of two independent exponential variables.
export const propose = (rng, { a }) => Math.log(rng() / rng()) / a;

export const sample = (rng, params) => {
  const c = bound(params);
  let y, u;
  do {
    u = rng();
    y = propose(rng, params);
  } while (u * c * laplacePdf(y, params.a) > normalPdf(y));
  return y;
};
