import { countUpTo } from '../sample';
import { continuous, type ContinuousLaw } from './continuous';

/** A stretch on which f is taken for the parabola through its ends and its middle. */
interface Panel {
  from: number;
  to: number;
  first: number;
  middle: number;
  last: number;
}

// f is read at four points a panel before any is trusted: a peak of 1/8000 of the range is seen.
const FIRST_PANELS = 2048;
// Of the whole mass, on one panel. Its halves are what is kept, and they are 16 times closer.
const TOLERANCE = 1e-11;
// A smooth f needs a few thousand, and a jump about thirty more. Noise would need them without end.
const MOST_PANELS = 500_000;

/**
 * The law of density f/∫f on [low, high], by adaptive Simpson quadrature, with a CDF good to about
 * 1e-10. f must be bounded; it may have corners and jumps. For a law on the whole line, give ends
 * beyond which the mass is negligible.
 */
export function unnormalised(f: (x: number) => number, low: number, high: number): ContinuousLaw {
  if (!(low < high && Number.isFinite(high - low)))
    throw new RangeError(`[${low}, ${high}] is not a finite interval`);
  const panels = cover(f, low, high);
  const starts = Float64Array.from(panels, (panel) => panel.from);
  const before = new Float64Array(panels.length + 1);
  panels.forEach((panel, index) => (before[index + 1] = before[index] + area(panel, 1)));
  const total = before[panels.length];
  return continuous({
    low,
    high,
    density: (x) => f(x) / total,
    cdf(x) {
      const index = Math.max(0, countUpTo(starts, x) - 1);
      const panel = panels[index];
      const part = area(panel, (x - panel.from) / (panel.to - panel.from));
      // Where f reaches 0, the parabola may dip below it.
      return Math.min(before[index] + Math.max(part, 0), before[index + 1]) / total;
    },
  });
}

/** Under the parabola, over the first `share` of the panel. */
function area({ from, to, first, middle, last }: Panel, share: number): number {
  const slope = 4 * middle - 3 * first - last;
  const bend = 2 * (first + last) - 4 * middle;
  return (to - from) * share * (first + share * (slope / 2 + (share * bend) / 3));
}

/** Panels from left to right, each halved until halving changes nothing. */
function cover(f: (x: number) => number, low: number, high: number): Panel[] {
  function height(x: number): number {
    const value = f(x);
    if (!(value >= 0 && value < Infinity)) throw new RangeError(`the density is ${value} at ${x}`);
    return value;
  }
  function between(from: number, to: number, first = height(from), last = height(to)): Panel {
    return { from, to, first, middle: height((from + to) / 2), last };
  }
  const edge = (k: number): number => Math.min(low + ((high - low) * k) / FIRST_PANELS, high);
  const pending = Array.from({ length: FIRST_PANELS }, (_, k) => between(edge(k), edge(k + 1)));
  const allowed = TOLERANCE * pending.reduce((sum, panel) => sum + area(panel, 1), 0);
  if (allowed === 0) throw new RangeError(`the density has no mass in [${low}, ${high}]`);

  const panels: Panel[] = [];
  for (let panel = pending.pop(); panel; panel = pending.pop()) {
    if (panels.length > MOST_PANELS) throw new RangeError('the density is too rough to integrate');
    const centre = (panel.from + panel.to) / 2;
    const left = between(panel.from, centre, panel.first, panel.middle);
    const right = between(centre, panel.to, panel.middle, panel.last);
    const half = area(panel, 0.5);
    const error = Math.abs(half - area(left, 1)) + Math.abs(area(panel, 1) - half - area(right, 1));
    if (centre === panel.from || centre === panel.to) panels.push(panel);
    else if (error <= allowed) panels.push(right, left);
    else pending.push(left, right);
  }
  return panels.reverse();
}
