import { countUpTo } from '../../statistics/sample';
import { failureOf } from '../observation';
import { goalCheckOf } from '../shared/goal';
import { type Picture, picturesOfFirst, type Plot, plot, steps } from '../shared/plots/picture';
import type { OptimiserObservation } from './examine-runs';

/** Where the runs end, and how soon they get near the optimum, on the weakest case. */
export function searchPictures(observations: OptimiserObservation[]): Picture[] {
  const shareOn = (one: OptimiserObservation): number => goalCheckOf(one).statistic!;
  const weakestFirst = observations.toSorted((left, right) => shareOn(left) - shareOn(right));
  const faulty = weakestFirst.filter((one) => failureOf(one, 'goal'));
  return picturesOfFirst(faulty, weakestFirst, (one) => [excessPlot(one), progressPlot(one)]);
}

const POINTS = 120;
const SHARES = { low: 0, high: 1.05, format: 'percent' } as const;

/** The share of the runs whose value is at most each of `ends`. */
function shareCurve(values: number[], runs: number, ends: number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return ends.flatMap((end) => [end, countUpTo(sorted, end) / runs]);
}

function excessPlot({ runs, key: { within, share } }: OptimiserObservation): Plot {
  const excesses = runs.map(({ excess }) => excess).filter(Number.isFinite);
  const worst = excesses.reduce((largest, excess) => Math.max(largest, excess), 0);
  const x = { low: within / 100, high: Math.max(10 * within, 1.5 * worst) };
  const ends = steps({ low: Math.log(x.low), high: Math.log(x.high) }, POINTS).map(Math.exp);
  return plot({
    kind: 'finalCosts',
    x: { ...x, spacing: 'log' },
    y: SHARES,
    layers: [
      {
        mark: 'segments',
        role: 'guide',
        points: [within, 0, within, share, x.low, share, within, share],
      },
      {
        mark: 'line',
        role: 'observed',
        name: 'runs',
        points: shareCurve(excesses, runs.length, ends),
      },
      { mark: 'rings', role: 'expected', name: 'goal', points: [within, share] },
    ],
    facts: { runs: runs.length, within, share },
  });
}

function progressPlot({ runs, key: { budget, within, share } }: OptimiserObservation): Plot {
  const hits = runs.map(({ firstHit }) => firstHit).filter(Boolean);
  const x = { low: 0, high: budget };
  return plot({
    kind: 'progress',
    x: { ...x, format: 'whole' },
    y: SHARES,
    layers: [
      { mark: 'line', role: 'expected', name: 'goal', points: [0, share, budget, share] },
      {
        mark: 'line',
        role: 'observed',
        name: 'runs',
        points: shareCurve(hits, runs.length, steps(x, POINTS)),
      },
    ],
    facts: { within },
  });
}
