import { TAIL_LEVELS } from '../../../statistics/cells/target';
import { countUpTo } from '../../../statistics/sample';
import { bars, centreOf, scaleOf, wholeBins } from '../../shared/plots/bins';
import type { ExpectedMarginal } from '../../shared/plots/marginal';
import { type Plot, plot, type Scale } from '../../shared/plots/picture';
import { BEYOND_CHANCE, type Cumulative, deviation } from './distribution';

// Zones narrow in probability towards the tails, where an error moves little mass.
const LOWER_CUTS = [...TAIL_LEVELS.toReversed(), 0.025, 0.05, 0.1, 0.2, 0.35];
const CUTS = [...LOWER_CUTS, 0.5, ...LOWER_CUTS.map((p) => 1 - p).reverse()];
const OUTERMOST = 1e-8;

/** Where there are too many or too few draws: value by value, or else zone by zone of the law. */
export function residuals(marginal: ExpectedMarginal, cells: Cumulative): Plot {
  const whole = marginal.discrete && cells.edges.every((edge) => Number.isInteger(edge));
  return whole && cells.edges.length > 0 ? byValue(marginal, cells) : byZone(cells);
}

function deviationBetween(cells: Cumulative, after: number, upTo: number): number {
  const between = (shares: Float64Array): number => (shares[upTo] ?? 0) - (shares[after] ?? 0);
  return deviation(between(cells.observed), between(cells.expected), cells.effectiveSize);
}

function byValue(marginal: ExpectedMarginal, cells: Cumulative): Plot {
  const bins = wholeBins(marginal.bulk);
  const last = bins.count - 1;
  const lastCell = (bin: number): number =>
    countUpTo(cells.edges, centreOf(bins, bin) + bins.width / 2) - 1;
  const deviations = Array.from({ length: bins.count }, (_, bin) =>
    deviationBetween(
      cells,
      bin === 0 ? -1 : lastCell(bin - 1),
      bin === last ? cells.edges.length : lastCell(bin),
    ),
  );
  return deviationPlot('residuals', scaleOf(bins), bars(bins, deviations), cells);
}

function byZone(cells: Cumulative): Plot {
  const ends = CUTS.map((p) => countUpTo(cells.expected, p + 0.01 * Math.min(p, 1 - p)) - 1);
  const limits = [...new Set([-1, ...ends, cells.edges.length])];
  const level = (cell: number): number =>
    Math.min(1 - OUTERMOST, Math.max(OUTERMOST, cells.expected[cell] ?? 0));
  const boxes = limits.slice(1).flatMap((upTo, zone) => {
    const after = limits[zone];
    return [level(after), 0, level(upTo), deviationBetween(cells, after, upTo)];
  });
  const ticks = [1e-5, 0.01, 0.5, 0.99, 0.99999];
  const x: Scale = {
    low: OUTERMOST,
    high: 1 - OUTERMOST,
    spacing: 'odds',
    format: 'percent',
    ticks,
  };
  return deviationPlot('zones', x, boxes, cells);
}

function deviationPlot(kind: Plot['kind'], x: Scale, boxes: number[], cells: Cumulative): Plot {
  const sizes = boxes.filter((_, index) => index % 4 === 3).map(Math.abs);
  const reach = 1.15 * Math.max(BEYOND_CHANCE, ...sizes);
  const band = [x.low, -BEYOND_CHANCE, x.high, BEYOND_CHANCE];
  return plot({
    kind,
    x,
    y: { low: -reach, high: reach },
    layers: [
      { mark: 'boxes', role: 'band', name: 'chance', points: band },
      { mark: 'boxes', role: 'observed', name: 'draws', points: boxes },
      { mark: 'line', role: 'guide', points: [x.low, 0, x.high, 0] },
    ],
    facts: { draws: cells.size },
  });
}
