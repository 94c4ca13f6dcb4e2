import { countInto, emptyCounts } from '../../../statistics/cells/count';
import { sum } from '../../../statistics/sample';
import type { Check } from '../../check';
import { lagLayer, UNIT } from '../../shared/plots/lag';
import { cumulativeShares } from '../../shared/plots/marginal';
import { type Plot, plot, steps } from '../../shared/plots/picture';
import type { DrawObservation } from '../examine-draws';
import { deviation } from './distribution';
import { excessPlot } from './excess';

/** For draws whose order is at fault. They are seen through the law's CDF, as ranks in [0, 1]. */
export function orderPlots({ first, target, law }: DrawObservation, failed: Check[]): Plot[] {
  const cells = countInto(emptyCounts(target), target, first, law);
  const ranksOf = (view: number): Float64Array => ranks(cells[view], target.viewWeights[view]);
  const tie = failed.find(({ id }) => id === 'independence');
  const { lag = 1, from = 0, to = 0 } = (tie?.data ?? {}) as Record<string, number | undefined>;
  const earlier = ranksOf(from);
  const later = to === from ? earlier : ranksOf(to);
  const facts = { lag, vector: first.dimension > 1, from: from + 1, to: to + 1 };
  const scatter = plot({
    kind: 'lag',
    x: UNIT,
    y: UNIT,
    layers: [lagLayer(earlier, later, lag)],
    facts,
  });
  const blocks = failed.some(({ id }) => id === 'regularity') ? [blockPlot(earlier)] : [];
  return tie ? [scatter, lagMap(earlier, later, facts), ...blocks] : [...blocks, scatter];
}

/** Each draw is spread over its cell, so that a discrete law gives uniform ranks too. */
function ranks(cells: Uint16Array, weights: number[]): Float64Array {
  const shares = cumulativeShares(weights);
  const spread = new Float64Array(cells.length);
  for (let draw = 0; draw < cells.length; draw++) {
    const below = cells[draw] === 0 ? 0 : shares[cells[draw] - 1];
    spread[draw] = below + (shares[cells[draw]] - below) * jitter(draw);
  }
  return spread;
}

/** MurmurHash3's mixing step: patternless, yet the same on every run. */
function jitter(index: number): number {
  let bits = Math.imul(index + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

// Few and large cells, since the map is for ties too faint to see in the scatter plot.
const SIDE = 5;

function lagMap(earlier: Float64Array, later: Float64Array, facts: Plot['facts']): Plot {
  const lag = Number(facts.lag);
  const side = (rank: number): number => Math.min(SIDE - 1, Math.floor(rank * SIDE));
  const [table, rows, columns] = [SIDE * SIDE, SIDE, SIDE].map((size) => new Float64Array(size));
  for (let draw = lag; draw < later.length; draw++) {
    const row = side(earlier[draw - lag]);
    const column = side(later[draw]);
    table[row * SIDE + column]++;
    rows[row]++;
    columns[column]++;
  }
  const size = sum(table);
  const deviations = Array.from(table, (count, cell) =>
    deviation(
      count / size,
      (rows[Math.floor(cell / SIDE)] * columns[cell % SIDE]) / size ** 2,
      size,
    ),
  );
  const unit = { low: 0, high: 1 };
  const cuts = steps(unit, SIDE).slice(1, -1);
  return {
    ...excessPlot({ cuts: [cuts, cuts], deviations, size }, unit, unit, facts),
    kind: 'lagMap',
  };
}

const BLOCKS = 100;

/** The mean rank of each stretch of the run: too steady for chance, or drifting. */
function blockPlot(ranked: Float64Array): Plot {
  const size = Math.max(1, Math.floor(ranked.length / BLOCKS));
  const means = Array.from(
    { length: Math.floor(ranked.length / size) },
    (_, block) => sum(ranked.subarray(block * size, (block + 1) * size)) / size,
  );
  // A uniform rank has variance 1/12.
  const sd = Math.sqrt(1 / (12 * size));
  const reach = 1.2 * Math.max(2 * sd, ...means.map((mean) => Math.abs(mean - 0.5)));
  const points = means.flatMap((mean, block) => [(block + 0.5) * size, mean]);
  return plot({
    kind: 'blocks',
    x: { low: 0, high: 1.07 * ranked.length, format: 'whole' },
    y: { low: 0.5 - reach, high: 0.5 + reach },
    layers: [
      {
        mark: 'boxes',
        role: 'band',
        name: 'oneDeviation',
        points: [0, 0.5 - sd, ranked.length, 0.5 + sd],
      },
      { mark: 'rings', role: 'observed', name: 'blocks', points },
    ],
    facts: {
      size,
      beyond: means.filter((mean) => Math.abs(mean - 0.5) > sd).length / means.length,
    },
  });
}
