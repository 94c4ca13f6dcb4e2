import { stratifiedBound } from '../../../statistics/bounds';
import { largestGap } from '../../../statistics/kolmogorov';
import { ALLOWED_ERROR } from '../../../statistics/laws/law';
import { sum } from '../../../statistics/sample';
import { type Check, isFailed, LEVELS } from '../../check';
import { failureOf } from '../../observation';
import { FIT_CHECKS } from '../../shared/fit';
import { atomFrequencies, type DrawnMarginal, histogram } from '../../shared/plots/histogram';
import { expectedMarginal, sortedSample } from '../../shared/plots/marginal';
import {
  clamp,
  FULL_SCALE,
  type Layer,
  type Picture,
  picturesOfFirst,
  type Plot,
  positionOn,
  type Scale,
} from '../../shared/plots/picture';
import type { Impossible } from '../checks/law';
import type { DrawObservation, SamplerObservation } from '../examine-draws';
import type { DrawKey } from '../key';
import {
  type Cumulative,
  cumulativeOf,
  distributionFunctions,
  gap,
  quantilePlot,
  VISIBLE_DISTANCE,
} from './distribution';
import { orderPlots } from './order';
import { residuals } from './residuals';
import { type Pair, vectorPlots } from './vectors';

const ORDER_CHECKS = ['independence', 'regularity'];

/** The plots that show a method at work, and the checks whose failure they show. */
export interface MethodPlots<O> {
  checks: string[];
  /** For vectors, `pair` holds the two coordinates that are drawn. */
  plotsOf(observation: O, pair?: Pair): Plot[];
}

/** Pictures of the case that shows the fault best, or else of the most spread-out law. */
export function drawPictures<O extends SamplerObservation>(
  observations: O[],
  method: MethodPlots<O> = { checks: [], plotsOf: () => [] },
): Picture[] {
  const failing = (ids: string[]): O[] => observations.filter((one) => failureOf(one, ...ids));
  return picturesOfFirst(
    [...plainestFirst(failing(FIT_CHECKS)), ...failing([...ORDER_CHECKS, ...method.checks])],
    observations.toSorted((left, right) => heaviestCell(left) - heaviestCell(right)),
    (observation) => drawPlots(observation, method).map((one) => withImpossible(one, observation)),
  );
}

// A larger gap between distribution functions is no easier to see.
const PLAIN_DISTANCE = 0.1;

/** Keeps first the case that the diagnosis quotes, unless another is twice as far from the law. */
function plainestFirst<O extends SamplerObservation>(observations: O[]): O[] {
  const distances = observations.map(({ draws }) => distanceOf(draws));
  const enough = Math.min(PLAIN_DISTANCE, Math.max(...distances)) / 2;
  return [...observations.filter((_, index) => distances[index] >= enough), ...observations];
}

/** The largest cell probability, rounded to 5% so that continuous laws tie. */
function heaviestCell({ draws }: SamplerObservation): number {
  const weights = draws.target.viewWeights[0];
  return Math.round((20 * Math.max(...weights)) / sum(weights));
}

// Just above the axis, where a cross is not cut by the frame.
const CROSS_HEIGHT = 0.04 * FULL_SCALE;

/** Marks a draw that the law cannot give, which may be too rare to raise a bar. One far off is put at the edge. */
function withImpossible(drawn: Plot, observation: SamplerObservation): Plot {
  const { point, isFinite } = (failureOf(observation, 'support')?.data ??
    {}) as Partial<Impossible>;
  if (!point || !isFinite) return drawn;
  const placeOn = (scale: Scale, value: number): number =>
    Math.round(clamp(positionOn(scale)(value), 0.01 * FULL_SCALE, 0.99 * FULL_SCALE));
  const isCloud = drawn.kind === 'cloud';
  if (!isCloud && (point.length > 1 || !['histogram', 'frequencies'].includes(drawn.kind)))
    return drawn;
  const x = point[isCloud ? Number(drawn.facts.first) - 1 : 0];
  const y = isCloud ? placeOn(drawn.y, point[Number(drawn.facts.second) - 1]) : CROSS_HEIGHT;
  const cross: Layer = {
    mark: 'crosses',
    role: 'excess',
    name: 'impossible',
    points: [placeOn(drawn.x, x), y],
  };
  return {
    ...drawn,
    layers: [...drawn.layers, cross],
    facts: { ...drawn.facts, impossible: x, isCloud },
  };
}

/** The plots of one case of a sampler, those that show its fault first. */
function drawPlots<O extends SamplerObservation>(
  observation: O,
  methodPlots: MethodPlots<O>,
): Plot[] {
  const {
    draws,
    checks,
    key: { draws: key },
  } = observation;
  const fails = (ids: string[]): boolean => !!failureOf(observation, ...ids);
  const vector = key.dimension > 1 ? vectorPlots(draws, key) : undefined;
  const drawn = compare(draws, key, vector?.pair ?? [0]);
  if (drawn.sorted.length === 0) return [];
  const law = vector
    ? [...vector.clouds, vector.map, histogram(drawn)]
    : scalarPlots(draws, drawn, checks, fails(FIT_CHECKS));
  if (vector?.faint && fails(FIT_CHECKS)) law.unshift(...law.splice(2, 1));

  const method = methodPlots.plotsOf(observation, vector?.pair);
  const failed = checks.filter(isFailed);
  const order = fails(ORDER_CHECKS) && draws.counts.size > 0 ? orderPlots(draws, failed) : [];

  if (!fails(FIT_CHECKS) && fails([...ORDER_CHECKS, ...methodPlots.checks]))
    return [...order, ...method, ...law];
  const leading = law.splice(0, vector || method.length === 0 ? 2 : 1);
  return [...leading, ...method, ...order, ...law];
}

/** The coordinate, among those given, whose draws are furthest from its law. */
function compare(draws: DrawObservation, key: DrawKey, coordinates: number[]): DrawnMarginal {
  const marginals = coordinates.map((coordinate) => ({
    marginal: expectedMarginal(draws.law, key, coordinate),
    draws: draws.first,
    coordinate,
    sorted: sortedSample(draws.first, coordinate),
  }));
  if (marginals.length === 1) return marginals[0];
  const distances = marginals.map(({ marginal, sorted }) => {
    let distance = 0;
    for (let rank = 0; rank < sorted.length; rank += 64)
      distance = Math.max(distance, Math.abs(marginal.cdf(sorted[rank]) - rank / sorted.length));
    return distance;
  });
  return marginals[distances.indexOf(Math.max(...distances))] ?? marginals[0];
}

/** The largest gap between distribution functions on any view; 1 if a draw was impossible. */
function distanceOf({ target, counts }: DrawObservation): number {
  if (counts.size === 0) return 1;
  return Math.max(
    ...target.views.map(
      (_, view) => largestGap(counts.views[view], target.viewWeights[view]).distance,
    ),
  );
}

/** A plain error leads with the histogram, and a faint one with the magnified plot that shows it. */
function scalarPlots(
  { target, counts, stratified }: DrawObservation,
  drawn: DrawnMarginal,
  checks: Check[],
  isWrong: boolean,
): Plot[] {
  const { marginal } = drawn;
  const isCounted = counts.size > 0 && target.views[0].axis.kind === 'coordinate';
  const cells = isCounted ? cumulativeOf(target, counts) : undefined;
  const shape = [histogram(drawn)];

  const curves = [distributionFunctions(drawn, cells)];
  if (!marginal.discrete) curves.push(quantilePlot(drawn, cells));
  if (!marginal.discrete && marginal.atoms.length > 0) {
    const atoms = atomFrequencies(drawn);
    const error = Math.abs(Number(atoms.facts.observed) - Number(atoms.facts.expected));
    (error >= VISIBLE_DISTANCE ? shape : curves).push(atoms);
  }
  const level = checks.some(({ pValue }) => pValue !== undefined) && LEVELS.confirm;
  if (!cells || !level || marginal.bulk.low === marginal.bulk.high) return [...shape, ...curves];

  if (stratified && checks.some((check) => check.id === 'stratified' && isFailed(check))) {
    const precise = cumulativeOf(target, stratified);
    const magnified = gap(precise, marginal, stratifiedBand(precise, level));
    return [{ ...magnified, kind: 'stratifiedGap' }, ...shape, ...curves];
  }
  // Where the Kolmogorov-Smirnov test fails: so far out, its law is 2·exp(−2nd²).
  const band = Math.sqrt(Math.log(2 / level) / (2 * cells.effectiveSize));
  const difference = gap(cells, marginal, band);
  if (!isWrong) return [...shape, difference, ...curves];
  if (cells.distance >= VISIBLE_DISTANCE) return [...shape, ...curves, difference];
  const magnified = [residuals(marginal, cells), difference];
  if (cells.distance > band && !marginal.discrete) magnified.reverse();
  return [magnified[0], ...shape, magnified[1], ...curves];
}

/** What the stratified test allows a monotone sampler, of which one stratum straddles an edge. */
function stratifiedBand({ size, edges }: Cumulative, level: number): number {
  let draws = 0;
  while (edges.length * stratifiedBound(draws + 1, 1) >= level) draws++;
  return draws / size + ALLOWED_ERROR;
}
