/** `montegrade/math`: all that a submission may import besides its own files. */

/** Each call gives a new number, uniform on the open interval (0, 1). */
export type Rng = () => number;

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
// From here up, five terms of Stirling's series are exact to double precision.
const STIRLING_FROM = 16;

/** sin(πx). Taking the nearest whole number off first keeps it precise near the poles of Γ. */
function sinPi(x: number): number {
  const whole = Math.round(x);
  return Math.sin(Math.PI * (x - whole)) * (whole % 2 === 0 ? 1 : -1);
}

// A power of two. Whole numbers up to here have a slot each.
const SLOTS = 256;

/** Keeps recent values, since a sampler often asks for the same few in every draw. */
function remembering(compute: (x: number) => number): (x: number) => number {
  const asked = new Float64Array(SLOTS).fill(NaN);
  const values = new Float64Array(SLOTS);
  return (x) => {
    if (typeof x !== 'number') return compute(x);
    // An odd factor keeps whole numbers apart, and a large one fractions too.
    const slot = (x * 101) & (SLOTS - 1);
    if (asked[slot] !== x) {
      values[slot] = compute(x);
      asked[slot] = x;
    }
    return values[slot];
  };
}

const recentLogGamma = remembering(computeLogGamma);
const recentGamma = remembering(computeGamma);

/** ln |Γ(x)|. */
export function logGamma(x: number): number {
  return recentLogGamma(x);
}

/** Γ(x). For a whole number n, Γ(n + 1) is n!. */
export function gamma(x: number): number {
  return recentGamma(x);
}

function computeLogGamma(x: number): number {
  if (x === Infinity || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (x < 0) return Math.log(Math.PI / Math.abs(sinPi(x))) - logGamma(1 - x);
  if (x === 1 || x === 2) return 0;
  let product = 1;
  let z = x;
  while (z < STIRLING_FROM) product *= z++;
  const w = 1 / (z * z);
  const series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / z;
  return (z - 0.5) * Math.log(z) - z + LOG_ROOT_TWO_PI + series - Math.log(product);
}

function computeGamma(x: number): number {
  if (Number.isInteger(x)) {
    if (x <= 0) return NaN;
    let factorial = 1;
    for (let k = 2; k < x && factorial < Infinity; k++) factorial *= k;
    return factorial;
  }
  if (x < 0) return Math.PI / (sinPi(x) * gamma(1 - x));
  return Math.exp(computeLogGamma(x));
}

/** Density of N(0, 1). */
export function normalPdf(x: number): number {
  return Math.exp(-0.5 * x * x - LOG_ROOT_TWO_PI);
}

/** Distribution function of N(0, 1). It keeps its relative precision far into the left tail. */
export function normalCdf(x: number): number {
  const distance = Math.abs(x);
  if (distance < 3) {
    // Φ(x) = ½ + φ(x)·(x + x³/3 + x⁵/15 + …)
    let sum = x;
    for (let term = x, k = 3; Math.abs(term) > 1e-17 * Math.abs(sum); k += 2) {
      term *= (x * x) / k;
      sum += term;
    }
    return 0.5 + normalPdf(x) * sum;
  }
  // Laplace's continued fraction for the tail, which converges faster the further out x is.
  let fraction = distance;
  for (let k = Math.ceil(10 + 450 / (x * x)); k > 0; k--) fraction = distance + k / fraction;
  const tail = normalPdf(x) / fraction;
  return x < 0 ? tail : 1 - tail;
}
