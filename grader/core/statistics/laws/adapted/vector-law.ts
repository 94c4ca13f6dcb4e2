import { once } from '../../../common/once';
import type { Rng } from '../../../math';
import { sum } from '../../sample';
import type { VectorLaw } from '../law';
import { envelopeOf } from './mixture-fit';
import { type LogDensity, type Particle, temper, walk } from './tempering';

// Beyond this the particles are too few to fit an envelope.
const MOST_DIMENSIONS = 10;

/** The law of a density on vectors that is given by its logarithm, up to a constant. */
export function vectorFromLogDensity(
  given: LogDensity,
  lower: number[],
  upper: number[],
): VectorLaw {
  const isBox =
    lower.length === upper.length &&
    lower.every((low, i) => low < upper[i] && upper[i] - low < Infinity);
  if (!isBox)
    throw new RangeError('the two ends must be arrays of one length, with finite lower < upper');
  if (lower.length > MOST_DIMENSIONS)
    throw new RangeError(`a log-density may have at most ${MOST_DIMENSIONS} dimensions`);

  function logDensity(point: number[]): number {
    for (let i = 0; i < point.length; i++)
      if (!(point[i] >= lower[i] && point[i] <= upper[i])) return -Infinity;
    const level = given(point);
    if (level === Infinity)
      throw new RangeError(`the log-density is Infinity at [${point.join(', ')}]`);
    return level > -Infinity ? level : -Infinity;
  }
  // Adapting takes a moment, and a law is often built only to ask what it contains.
  const first = once(() => samplerOf(logDensity, lower, upper, generatorOf(1), 1));
  const second = once(() => samplerOf(logDensity, lower, upper, generatorOf(2), LONGER));
  return {
    contains: (point) => given(Array.from(point)) > -Infinity,
    draw: (rng) => first()(rng),
    redraw: (rng) => second()(rng),
  };
}

// Draws of the envelope on which the ratio of the two densities is measured.
const TRIALS = 20_000;
// The bound of that ratio is sought by climbing from its highest draws, and then raised a little.
const CLIMB = { starts: 20, steps: 300, lastScale: 0.01, room: 1.2 };
// Where rejection would take more trials a draw than this, chains are cheaper.
const MOST_TRIALS = 60;
// A chain starts from rejection with the ratio cut at this multiple of its mean, so near the target.
const START_TRIALS = 15;
const CHAIN_STEPS = 40;
// The chains of `redraw` are this many times longer.
const LONGER = 4;

/** Rejection from an envelope that is fitted to the target, or the end of a chain where none fits. */
function samplerOf(
  logDensity: LogDensity,
  lower: number[],
  upper: number[],
  own: Rng,
  length: number,
): (rng: Rng) => number[] {
  const { points, propose } = temper(logDensity, lower, upper, own);
  const envelope = envelopeOf(points);
  const logRatio: LogDensity = (point) => logDensity(point) - envelope.logDensity(point);
  const rated = (point: number[]): Particle => ({ point, level: logRatio(point) });

  const trials = Array.from({ length: TRIALS }, () => rated(envelope.draw(own)));
  const highest = [...trials, ...points.map(rated)]
    .sort((left, right) => right.level - left.level || 0)
    .slice(0, CLIMB.starts);
  const top = highest[0].level;
  const logMean = top + Math.log(sum(trials.map(({ level }) => Math.exp(level - top))) / TRIALS);
  const logBound =
    Math.max(...highest.map((start) => climb(start, logRatio, (from) => propose(from, own)))) +
    Math.log(CLIMB.room);

  function reject(logCut: number, rng: Rng): number[] {
    for (;;) {
      const point = envelope.draw(rng);
      if (Math.log(rng()) < logRatio(point) - logCut) return point;
    }
  }
  if (logBound - logMean <= Math.log(MOST_TRIALS)) return (rng) => reject(logBound, rng);

  return (rng) => {
    const start = reject(logMean + Math.log(START_TRIALS), rng);
    const chain = { point: start, level: logDensity(start) };
    for (let step = 0; step < length * CHAIN_STEPS; step++) {
      // A fresh draw of the envelope can change mode, and a small step can reach what it misses.
      const fresh = envelope.draw(rng);
      const level = logDensity(fresh);
      const logOdds =
        level - chain.level + envelope.logDensity(chain.point) - envelope.logDensity(fresh);
      if (Math.log(rng()) < logOdds) Object.assign(chain, { point: fresh, level });
      walk(chain, logDensity, propose(chain.point, rng), 1, rng);
    }
    return chain.point;
  };
}

/** The highest level that is found near a start, by ever smaller random steps. */
function climb(
  start: Particle,
  levelOf: LogDensity,
  propose: (from: number[]) => number[],
): number {
  let { point, level } = start;
  for (let step = 0; step < CLIMB.steps; step++) {
    const scale = CLIMB.lastScale ** (step / CLIMB.steps);
    const next = propose(point).map((x, i) => point[i] + scale * (x - point[i]));
    const reached = levelOf(next);
    if (reached > level) [point, level] = [next, reached];
  }
  return level;
}

/** A counter through the finaliser of MurmurHash3. Only the adaptation uses it, never a draw. */
function generatorOf(seed: number): Rng {
  let counter = Math.imul(seed, 0x632be5ab);
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}
