import type { Finding } from '../checks/finding';
import type { DrawObservation } from '../checks/observation';
import { ALLOWED_ERROR } from '../checks/stratified';
import { stratifiedBound } from '../statistics/bounds';
import { type Cumulative, cumulativeOf, VISIBLE_DISTANCE } from './cumulative';
import { distributionFunctions, gap, quantilePlot } from './distribution';
import { atomFrequencies, type Comparison, histogram } from './histogram';
import type { Plot } from './picture';
import { residuals } from './residuals';

/** A plain error leads with the histogram, and a faint one with the close-up that shows it. */
export function scalarPlots(
  { target, counts, stratified }: DrawObservation,
  comparison: Comparison,
  findings: Finding[],
  isWrong: boolean,
): Plot[] {
  const { margin } = comparison;
  const isCounted = counts.size > 0 && target.views[0].axis.kind === 'coordinate';
  const cells = isCounted ? cumulativeOf(target, counts) : undefined;
  const shape = [histogram(comparison)];

  const curves = [distributionFunctions(comparison, cells)];
  if (!margin.discrete) curves.push(quantilePlot(comparison, cells));
  if (!margin.discrete && margin.atoms.length > 0) {
    const atoms = atomFrequencies(comparison);
    const error = Math.abs(Number(atoms.facts.observed) - Number(atoms.facts.expected));
    (error >= VISIBLE_DISTANCE ? shape : curves).push(atoms);
  }
  const level = findings.find(({ threshold }) => threshold !== undefined)?.threshold;
  if (!cells || !level || margin.bulk.low === margin.bulk.high) return [...shape, ...curves];

  if (stratified && findings.some(({ id, passed }) => id === 'stratified' && !passed)) {
    const precise = cumulativeOf(target, stratified);
    const closeUp = gap(precise, margin, stratifiedBand(precise, level));
    return [{ ...closeUp, kind: 'stratifiedGap' }, ...shape, ...curves];
  }
  // Where the Kolmogorov-Smirnov test fails: so far out, its law is 2·exp(−2nd²).
  const band = Math.sqrt(Math.log(2 / level) / (2 * cells.effectiveSize));
  const difference = gap(cells, margin, band);
  if (!isWrong) return [...shape, difference, ...curves];
  if (cells.distance >= VISIBLE_DISTANCE) return [...shape, ...curves, difference];
  const closeUps = [residuals(margin, cells), difference];
  if (cells.distance > band && !margin.discrete) closeUps.reverse();
  return [closeUps[0], ...shape, closeUps[1], ...curves];
}

/** What the stratified test allows a monotone sampler, of which one stratum straddles an edge. */
function stratifiedBand({ size, edges }: Cumulative, level: number): number {
  let draws = 0;
  while (edges.length * stratifiedBound(draws + 1, 1) >= level) draws++;
  return draws / size + ALLOWED_ERROR;
}
