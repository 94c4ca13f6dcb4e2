import type { Rng } from '../../../math';
import { sum } from '../../sample';

/** A centre, and the lower Cholesky factor of a covariance. */
export interface Ellipse {
  centre: number[];
  factor: number[][];
}

/** Box-Muller, of which one coordinate is enough. */
function normalFrom(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

// Keeps a covariance invertible when its points lie in a plane, as a share of each variance.
const RIDGE = 1e-9;

/** The weighted mean and covariance of some points. */
export function ellipseOf(points: number[][], weights: ArrayLike<number>): Ellipse {
  const total = sum(weights);
  const meanOf = (of: (point: number[]) => number): number => {
    let mean = 0;
    for (let row = 0; row < points.length; row++) mean += weights[row] * of(points[row]);
    return mean / total;
  };
  const centre = points[0].map((_, i) => meanOf((point) => point[i]));
  const factor: number[][] = centre.map(() => []);
  factor.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const covariance = meanOf((point) => (point[i] - centre[i]) * (point[j] - centre[j]));
      let rest = covariance;
      for (let k = 0; k < j; k++) rest -= row[k] * factor[j][k];
      row[j] = j < i ? rest / factor[j][j] : Math.sqrt(Math.max(rest, RIDGE * covariance, 1e-300));
    }
  });
  return { centre, factor };
}

/** `from`, plus `scale` times a normal vector of the ellipse's covariance. */
export function stepFrom(from: number[], { factor }: Ellipse, scale: number, rng: Rng): number[] {
  const point = from.slice();
  for (let j = 0; j < point.length; j++) {
    const normal = scale * normalFrom(rng);
    for (let i = j; i < point.length; i++) point[i] += factor[i][j] * normal;
  }
  return point;
}

// Student's law with this many degrees has heavier tails than a usual posterior, yet is near enough
// to the normal law in ten dimensions. It is even, so that its chi-square is a sum of exponentials.
const DEGREES = 6;
// Enough for a few modes or a bent ridge, with hundreds of points to fit each.
const PARTS = 5;
const FITTING_ROUNDS = 12;
// The share of a last part that spans all the points, and covers what the others miss.
const DEFENSIVE_SHARE = 0.25;
// A part needs this many points for each dimension, or it fits their noise.
const POINTS_A_DIMENSION = 20;

interface Part extends Ellipse {
  share: number;
  /** Its share over the root of its determinant. */
  height: number;
}

function partOf(ellipse: Ellipse, share: number): Part {
  return {
    ...ellipse,
    share,
    height: ellipse.factor.reduce((height, row, i) => height / row[i], share),
  };
}

const solved: number[] = [];

/** Up to a constant that is the same for every part. */
function densityOf({ centre, factor, height }: Part, point: number[]): number {
  let squares = 0;
  for (let i = 0; i < point.length; i++) {
    let rest = point[i] - centre[i];
    for (let j = 0; j < i; j++) rest -= factor[i][j] * solved[j];
    solved[i] = rest / factor[i][i];
    squares += solved[i] * solved[i];
  }
  return height * Math.exp((-(DEGREES + point.length) / 2) * Math.log(1 + squares / DEGREES));
}

/** A mixture of Student laws. */
export interface Envelope {
  draw(rng: Rng): number[];
  /** Up to a constant. */
  logDensity(point: number[]): number;
}

/** Fits a mixture to points that are in no order, by rounds of the EM algorithm. */
export function envelopeOf(points: number[][]): Envelope {
  const whole = ellipseOf(
    points,
    points.map(() => 1),
  );
  let parts = points.slice(0, PARTS).map((centre) => partOf({ ...whole, centre }, 1 / PARTS));
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const densities = parts.map((part) => points.map((point) => densityOf(part, point)));
    const totals = points.map((_, row) => sum(densities.map((ofPart) => ofPart[row])));
    parts = densities
      .map((ofPart) => ofPart.map((density, row) => density / totals[row]))
      .filter((weights) => sum(weights) >= POINTS_A_DIMENSION * whole.centre.length)
      .map((weights) => partOf(ellipseOf(points, weights), sum(weights) / points.length));
  }
  const fitted = sum(parts.map(({ share }) => share));
  parts = parts.map((part) => partOf(part, ((1 - DEFENSIVE_SHARE) * part.share) / fitted));
  parts.push(partOf(whole, DEFENSIVE_SHARE));
  return {
    draw(rng) {
      let level = rng();
      const part = parts.find(({ share }) => (level -= share) < 0) ?? parts.at(-1)!;
      let product = 1;
      for (let half = 0; half < DEGREES / 2; half++) product *= rng();
      return stepFrom(part.centre, part, Math.sqrt(DEGREES / (-2 * Math.log(product))), rng);
    },
    logDensity(point) {
      let density = 0;
      for (const part of parts) density += densityOf(part, point);
      return Math.log(density);
    },
  };
}
