/** The part of jstat that we rely on, with the types that it does not publish. */
interface JStat {
  beta: {
    cdf(x: number, a: number, b: number): number;
    pdf(x: number, a: number, b: number): number;
  };
  cauchy: {
    cdf(x: number, centre: number, scale: number): number;
    pdf(x: number, centre: number, scale: number): number;
  };
  /** Off by up to 10⁻⁶ far in the tails: good for scores and pictures, not for p-values. */
  normal: { inv(p: number, mean: number, sd: number): number };
  corrcoeff(x: number[], y: number[]): number;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the package has no types to import
export const jStat = require('jstat') as JStat;
