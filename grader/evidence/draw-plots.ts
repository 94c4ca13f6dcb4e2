import { FIT_CHECKS } from '../checks/failures';
import type { Finding } from '../checks/finding';
import type { DrawObservation } from '../checks/observation';
import type { DrawKey } from '../keys/key';
import { largestGap } from '../statistics/kolmogorov';
import { type Comparison, histogram } from './histogram';
import { marginOf } from './margin';
import type { Plot } from './picture';
import { candidateCloud, candidatePlot, trialPlot } from './rejection';
import { sortedSample } from './sample';
import { scalarPlots } from './scalar-plots';
import { sequencePlots } from './sequence';
import { vectorPlots } from './vector-plots';

export const SEQUENCE_CHECKS = ['independence', 'regularity'];
export const TRIAL_CHECKS = ['trial-mean', 'trial-law', 'candidates'];

/** The plots of one case of a sampler, those that show its fault first. */
export function drawPlots(draws: DrawObservation, key: DrawKey, findings: Finding[]): Plot[] {
  const fails = (ids: string[]): boolean => findings.some((f) => !f.passed && ids.includes(f.id));
  const vector = key.dimension > 1 ? vectorPlots(draws, key) : undefined;
  const comparison = compare(draws, key, vector?.pair ?? [0]);
  if (comparison.sorted.length === 0) return [];
  const law = vector
    ? [...vector.clouds, vector.map, histogram(comparison)]
    : scalarPlots(draws, comparison, findings, fails(FIT_CHECKS));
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
function compare(draws: DrawObservation, key: DrawKey, coordinates: number[]): Comparison {
  const comparisons = coordinates.map((coordinate) => ({
    margin: marginOf(draws.law, key, coordinate),
    draws: draws.first,
    coordinate,
    sorted: sortedSample(draws.first, coordinate),
  }));
  if (comparisons.length === 1) return comparisons[0];
  const distances = comparisons.map(({ margin, sorted }) => {
    let distance = 0;
    for (let rank = 0; rank < sorted.length; rank += 64)
      distance = Math.max(distance, Math.abs(margin.cdf(sorted[rank]) - rank / sorted.length));
    return distance;
  });
  return comparisons[distances.indexOf(Math.max(...distances))] ?? comparisons[0];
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
