import type { Observation } from '../checks/observation';
import { isScalarLaw } from '../laws/law';
import { sum } from '../statistics/summary';
import { countsFit } from './agreement';
import { chancesOf, minimise } from './law/hypothesis';

/**
 * With too small a c, a loop draws from min(f, c·g), and accepts with probability ∫min(f/c, g).
 * Gives the c that this mean trial count implies, if the draws do follow that law.
 */
export function smallBoundOf({ draws, key }: Observation, meanTrials: number): number | undefined {
  const { proposal, target, counts } = draws!;
  const isExact = target.sampleSize === undefined && target.views[0].axis.kind === 'coordinate';
  if (!isExact || !proposal || !isScalarLaw(proposal) || counts.size === 0) return undefined;
  const [f] = target.viewWeights;
  const cells = { edges: target.views[0].edges, counts: [], stratified: false };
  const g = chancesOf(cells, (x) => proposal.cdf(x));
  const accepted = (c: number): number[] => f.map((mass, cell) => Math.min(mass / c, g[cell]));
  const gap = (c: number): number => Math.abs(sum(accepted(c)) - 1 / meanTrials) - 1e-9 * c;
  const c = minimise(gap, 0, key.draws!.rejection!.c);
  const chances = accepted(c);
  const total = sum(chances);
  const viewWeights = [chances.map((chance) => chance / total)];
  return countsFit(counts, { ...target, viewWeights }) ? c : undefined;
}
