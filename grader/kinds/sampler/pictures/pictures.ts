import { stratifiedBound } from '../../../statistics/bounds';
import { largestGap } from '../../../statistics/kolmogorov';
import type { Finding } from '../../check';
import type { DrawKey } from '../../key';
import { type DrawObservation, FIT_CHECKS } from '../../observation';
import { candidateCloud, candidatePlot, trialPlot } from '../../rejection/pictures';
import { atomFrequencies, type DrawnMarginal, histogram } from '../../shared/plots/histogram';
import { expectedMarginal, sortedSample } from '../../shared/plots/marginal';
import type { Plot } from '../../shared/plots/picture';
import { ALLOWED_ERROR } from '../checks/stratified';
import {
  type Cumulative,
  cumulativeOf,
  distributionFunctions,
  gap,
  quantilePlot,
  VISIBLE_DISTANCE,
} from './distribution';
import { sequencePlots } from './order';
import { residuals } from './residuals';
import { vectorPlots } from './vectors';

export const SEQUENCE_CHECKS = ['independence', 'regularity'];
export const TRIAL_CHECKS = ['trial-mean', 'trial-law', 'candidates'];

/** The plots of one case of a sampler, those that show its fault first. */
export function drawPlots(draws: DrawObservation, key: DrawKey, findings: Finding[]): Plot[] {
  const fails = (ids: string[]): boolean => findings.some((f) => !f.passed && ids.includes(f.id));
  const vector = key.dimension > 1 ? vectorPlots(draws, key) : undefined;
  const drawn = compare(draws, key, vector?.pair ?? [0]);
  if (drawn.sorted.length === 0) return [];
  const law = vector
    ? [...vector.clouds, vector.map, histogram(drawn)]
    : scalarPlots(draws, drawn, findings, fails(FIT_CHECKS));
  if (vector?.faint && fails(FIT_CHECKS)) law.unshift(...law.splice(2, 1));

  const [seen, expected] = [draws.first.rejection, key.rejection];
  const method: Plot[] = [];
  if (seen && expected) {
    method.push(trialPlot(seen, expected));
    if (seen.candidates.count > 0)
      method.push(
        vector
          ? candidateCloud(seen, expected, vector.pair)
          : candidatePlot(draws, key, seen, expected),
      );
    if (fails([...FIT_CHECKS, 'candidates'])) method.reverse();
  }
  const failed = findings.filter(({ passed }) => !passed);
  const sequence =
    fails(SEQUENCE_CHECKS) && draws.counts.size > 0 ? sequencePlots(draws, failed) : [];

  if (!fails(FIT_CHECKS) && fails([...SEQUENCE_CHECKS, ...TRIAL_CHECKS]))
    return [...sequence, ...method, ...law];
  const leading = law.splice(0, vector || method.length === 0 ? 2 : 1);
  return [...leading, ...method, ...sequence, ...law];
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
export function distanceOf({ target, counts }: DrawObservation): number {
  if (counts.size === 0) return 1;
  return Math.max(
    ...target.views.map(
      (_, view) => largestGap(counts.views[view], target.viewWeights[view]).distance,
    ),
  );
}

/** A plain error leads with the histogram, and a faint one with the close-up that shows it. */
export function scalarPlots(
  { target, counts, stratified }: DrawObservation,
  drawn: DrawnMarginal,
  findings: Finding[],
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
  const level = findings.find(({ threshold }) => threshold !== undefined)?.threshold;
  if (!cells || !level || marginal.bulk.low === marginal.bulk.high) return [...shape, ...curves];

  if (stratified && findings.some(({ id, passed }) => id === 'stratified' && !passed)) {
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
