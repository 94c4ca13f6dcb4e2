import type { Rng } from '../../../math';
import { countUpTo, sum } from '../../sample';
import { ellipseOf, stepFrom } from './mixture-fit';

/** It is −∞ outside the box, and never NaN. */
export type LogDensity = (point: number[]) => number;

export interface Particle {
  point: number[];
  level: number;
}

// Enough to fit five covariances in ten dimensions, and to keep a mode that holds a hundredth.
const PARTICLES = 3000;
// Each stage keeps this share of the particles effective, as is usual.
const EFFECTIVE_SHARE = 0.5;
// A random walk needs steps in proportion to the dimension to leave its start.
const STEPS = { least: 4, aDimension: 2 };
// A target that fills 10⁻¹⁰⁰ of its box is reached in fewer.
const MOST_STAGES = 300;
// The best rate for a random walk in several dimensions is near a quarter (Roberts, Gelman and Gilks).
const ACCEPTANCE = 0.3;

/** Metropolis's rule for a symmetric proposal, on the density to this power. It says if it moved. */
export function walk(
  particle: Particle,
  logDensity: LogDensity,
  proposal: number[],
  power: number,
  rng: Rng,
): boolean {
  const level = logDensity(proposal);
  if (!(Math.log(rng()) < power * (level - particle.level))) return false;
  particle.point = proposal;
  particle.level = level;
  return true;
}

/**
 * Finds where the mass lies, by sequential Monte Carlo: points start uniform in the box, and follow
 * the density to a power that rises from 0 to 1. It also gives a random walk that suits the end.
 */
export function temper(
  logDensity: LogDensity,
  lower: number[],
  upper: number[],
  rng: Rng,
): { points: number[][]; propose(from: number[], rng: Rng): number[] } {
  let particles = Array.from({ length: PARTICLES }, (): Particle => {
    const point = lower.map((low, i) => low + (upper[i] - low) * rng());
    return { point, level: logDensity(point) };
  }).filter(({ level }) => level > -Infinity);
  if (particles.length <= 2 * lower.length) {
    throw new RangeError(
      'the log-density is -Infinity or NaN on nearly all of the box: narrow the box',
    );
  }
  let scale = 1 / Math.sqrt(lower.length);
  for (let stage = 0, power = 0; stage < MOST_STAGES; stage++) {
    const rise = nextRise(particles, 1 - power);
    const isLast = rise === 1 - power;
    power += rise;
    particles = resampled(particles, weightsAfter(particles, rise), rng);
    const ellipse = ellipseOf(
      particles.map(({ point }) => point),
      particles.map(() => 1),
    );
    const propose = (from: number[], source: Rng): number[] =>
      stepFrom(from, ellipse, scale, source);
    const steps = (STEPS.least + STEPS.aDimension * lower.length) * (isLast ? 2 : 1);
    for (let step = 0; step < steps; step++) {
      const moved = particles.filter((one) =>
        walk(one, logDensity, propose(one.point, rng), power, rng),
      );
      scale *= Math.exp(moved.length / PARTICLES - ACCEPTANCE);
    }
    if (isLast) return { points: particles.map(({ point }) => point), propose };
  }
  throw new RangeError('the log-density has no peak that can be found: is the density bounded?');
}

function weightsAfter(particles: Particle[], rise: number): number[] {
  const peak = particles.reduce((most, { level }) => Math.max(most, level), -Infinity);
  return particles.map(({ level }) => Math.exp(rise * (level - peak)));
}

/** The largest rise of the power that keeps enough particles effective, to within a factor of 1.5. */
function nextRise(particles: Particle[], most: number): number {
  for (let rise = most; ; rise /= 1.5) {
    const weights = weightsAfter(particles, rise);
    const effective = sum(weights) ** 2 / sum(weights.map((weight) => weight * weight));
    if (effective >= EFFECTIVE_SHARE * particles.length) return rise;
  }
}

function resampled(particles: Particle[], weights: number[], rng: Rng): Particle[] {
  let total = 0;
  const cumulative = weights.map((weight) => (total += weight));
  return Array.from({ length: PARTICLES }, () => ({
    ...(particles[countUpTo(cumulative, rng() * total)] ?? particles.at(-1)),
  }));
}
