import type { Plot } from '../kinds/shared/plots/picture';
import type { Rng } from '../math';
import type { Law } from '../statistics/laws/law';

export interface Labels {
  title?: string;
  xLabel?: string;
  yLabel?: string;
}

export type ScriptPlot = Plot & Labels;

// A loop that plots in each turn must not fill the page.
export const MOST_PLOTS = 12;

/** What the running script has been given, and what it has drawn. It lives in the sandbox. */
export const script = {
  rng: ((): number => NaN) as Rng,
  cases: [] as object[],
  law: undefined as ((params: object) => Law) | undefined,
  /** In the student's language, with `%` for the name of the function. */
  notNumbers: '',
  plots: [] as ScriptPlot[],
  plotCount: 0,

  show(plot: Plot, { title, xLabel, yLabel }: Labels): void {
    if (++this.plotCount <= MOST_PLOTS) this.plots.push({ ...plot, title, xLabel, yLabel });
  },
};

/** A copy of a list of numbers, or an error that names the function which wanted one. */
export function numbersIn(values: ArrayLike<unknown>, name: string): Float64Array {
  const isList = typeof values === 'object' && typeof values?.length === 'number';
  const refuse = (): never => {
    throw new TypeError(script.notNumbers.replace('%', name));
  };
  if (!isList) refuse();
  return Float64Array.from(values, (value) =>
    typeof value === 'number' || typeof value === 'boolean' ? Number(value) : refuse(),
  );
}
