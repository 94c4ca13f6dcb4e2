import { classMarks, meanMark } from '../common/points';
import type { StudentResult } from '../common/results';
import type { Say } from '../common/wording';
import { bars, type Bins, scaleOf, tally } from '../kinds/shared/plots/bins';
import { scalars } from '../kinds/shared/plots/marginal';
import { plot } from '../kinds/shared/plots/picture';
import { type Chart, chartOf } from './chart';
import { formatMark } from './verdict';

export interface MarkDistribution {
  count: number;
  mean: string;
  median: string;
  lowest: string;
  highest: string;
  chart: Chart;
}

/** Of the students who handed something in and whose mark is settled. */
export function markDistributionOf(
  students: StudentResult[],
  maxScore: number,
  say: Say,
): MarkDistribution | undefined {
  const marks = classMarks(students).sort((left, right) => left - right);
  const count = marks.length;
  if (count === 0) return undefined;
  const median = (marks[(count - 1) >> 1] + marks[count >> 1]) / 2;
  const bins = markBins(Math.max(maxScore, marks[count - 1]) || 1, count);
  const { shares } = tally(bins, scalars(marks), 0);
  const heights = shares.map((share) => Math.round(share * count));
  const drawn = plot({
    kind: 'histogram',
    x: scaleOf(bins),
    y: { low: 0, high: 1.1 * Math.max(...heights), format: 'whole' },
    layers: [{ mark: 'boxes', role: 'observed', points: bars(bins, heights) }],
    facts: {},
  });
  return {
    count,
    mean: formatMark(meanMark(students), say),
    median: formatMark(median, say),
    lowest: formatMark(marks[0], say),
    highest: formatMark(marks[count - 1], say),
    chart: chartOf(drawn, { x: say('class.mark'), y: say('class.students') }, say.language),
  };
}

/** Centred on 0 and on full marks, so that each of the two has a bar of its own. */
function markBins(top: number, students: number): Bins {
  const most = students < 40 ? 12 : 24;
  const round = [0.25, 0.5, 1, 2, 3, 4, 5, 10].find(
    (width) => top / width <= most && top % width === 0,
  );
  const width = round ?? top / 10;
  const count = Math.round(top / width) + 1;
  return { low: -width / 2, high: top + width / 2, count, width, kind: 'density' };
}
