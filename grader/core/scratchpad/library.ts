/** `montegrade/lab`: what a scratchpad may import, besides `montegrade/math` and its own files. */
import { isScalarLaw, type ScalarLaw } from '../statistics/laws/law';
import { sum, summarise } from '../statistics/sample';
import * as plots from './plots';
import { numbersIn, script } from './script-state';

export type Numbers = ArrayLike<number>;
export type Curve = (x: number) => number;

export interface PlotOptions {
  title?: string;
  xLabel?: string;
  yLabel?: string;
}

export interface CurveOptions extends PlotOptions {
  /** A function to draw over the plot. */
  curve?: Curve;
}

/** A uniform number between 0 and 1. Every run gets the same ones. */
export function rng(): number {
  return script.rng();
}

/** The parameters of the public cases, for the exercise whose answer this script imports. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each exercise has its own type
export const cases: any[] = script.cases;

/** A list of `n` results, like `replicate` in R. */
export function repeat<T>(n: number, make: (index: number) => T): T[] {
  return Array.from({ length: n }, (_, index) => make(index));
}

export function mean(values: Numbers): number {
  return sum(numbersIn(values, 'mean')) / values.length;
}

/** With n − 1 in the denominator, like `var` in R. */
export function variance(values: Numbers): number {
  return summarise(numbersIn(values, 'variance')).sd ** 2;
}

/** Interpolates between the sorted values, as R and NumPy do by default. */
export function quantile(values: Numbers, p: number): number {
  const sorted = numbersIn(values, 'quantile').sort();
  const place = p * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === above ? below : below + (place % 1) * (above - below);
}

function scalarLaw(params: object): ScalarLaw | undefined {
  const law = script.law?.(params);
  return law && isScalarLaw(law) ? law : undefined;
}

/** The density of the exercise's law at these parameters, if it has one. */
export function density(params: object = {}): Curve | undefined {
  const law = scalarLaw(params);
  return law?.density && ((x): number => law.density!(x));
}

/** The probability of each value under the exercise's law, if that is discrete. */
export function probability(params: object = {}): Curve | undefined {
  const atoms = scalarLaw(params)?.atoms;
  return atoms && ((x): number => atoms.find(({ value }) => value === x)?.probability ?? 0);
}

/** The distribution function of the exercise's law, if that is a law on the line. */
export function cdf(params: object = {}): Curve | undefined {
  const law = scalarLaw(params);
  return law && ((x): number => law.cdf(x));
}

/** A histogram of area 1, so that a density can be laid over it as `curve`. */
export function histogram(values: Numbers, options: CurveOptions & { bins?: number } = {}): void {
  script.show(plots.histogram(numbersIn(values, 'histogram'), options), options);
}

/** The share of each distinct value. `curve` gives the probabilities to compare them with. */
export function bars(values: Numbers, options: CurveOptions = {}): void {
  script.show(plots.frequencies(numbersIn(values, 'bars'), options), options);
}

/** The empirical distribution function. */
export function ecdf(values: Numbers, options: CurveOptions = {}): void {
  script.show(plots.ecdf(numbersIn(values, 'ecdf'), options), options);
}

/** A dot for each pair of an x and a y. */
export function scatter(xs: Numbers, ys: Numbers, options: CurveOptions = {}): void {
  script.show(plots.scatter(numbersIn(xs, 'scatter'), numbersIn(ys, 'scatter'), options), options);
}

/** One list, or several, each drawn against its index. */
export function paths(lists: Numbers | Numbers[], options: CurveOptions = {}): void {
  const all = (typeof lists?.[0] === 'object' ? lists : [lists]) as Numbers[];
  const checked = all.map((list) => numbersIn(list, 'paths'));
  script.show(plots.paths(checked, options), options);
}

/** The mean of the first n values as n grows, with its 95% interval if they are independent. */
export function runningMean(
  values: Numbers,
  options: PlotOptions & { target?: number } = {},
): void {
  script.show(plots.runningMean(numbersIn(values, 'runningMean'), options), options);
}

/** The correlation of the values with themselves, at each lag up to `lags`. */
export function autocorrelation(
  values: Numbers,
  options: PlotOptions & { lags?: number } = {},
): void {
  script.show(plots.autocorrelation(numbersIn(values, 'autocorrelation'), options), options);
}
