/** Coordinates are whole thousandths of each axis: finer than a pixel, and short as JSON. */
export const FULL_SCALE = 1000;

/** `pictures.<kind>.title`, `.caption`, `.x` and `.y` in templates/wording describe each. */
export type PictureKind =
  | 'histogram'
  | 'frequencies'
  | 'atoms'
  | 'cdf'
  | 'gap'
  | 'stratifiedGap'
  | 'quantiles'
  | 'zones'
  | 'residuals'
  | 'lag'
  | 'lagMap'
  | 'blocks'
  | 'candidates'
  | 'candidateCloud'
  | 'trials'
  | 'cloud'
  | 'referenceCloud'
  | 'excess'
  | 'intervals'
  | 'estimates'
  | 'convergence'
  | 'rate'
  | 'generatorHistogram'
  | 'generatorLag'
  | 'generatorError';

/** Points joined, enclosed or marked one by one; `boxes` and `segments` take them two at a time. */
export type Mark = 'line' | 'area' | 'boxes' | 'segments' | 'dots' | 'rings' | 'crosses';

/** What a layer stands for, which decides its ink. No two differ by colour alone. */
export type Role = 'observed' | 'expected' | 'guide' | 'band' | 'rejected' | 'excess' | 'missing';

export interface Layer {
  mark: Mark;
  role: Role;
  /** Names the phrase `pictures.legend.<name>`. */
  name?: string;
  /** x, y, x, y… */
  points: number[];
  /** From 1 to 3, for shaded boxes. */
  strength?: number;
}

export interface Scale {
  low: number;
  high: number;
  /** `log` is even in ln x, and `odds`, for a probability, in ln(x/(1 − x)). */
  spacing?: 'log' | 'odds';
  format?: 'percent' | 'whole';
  /** Where to put ticks, if not at round numbers. */
  ticks?: number[];
}

export type Facts = Record<string, number | boolean | string>;

export interface Plot {
  kind: PictureKind;
  x: Scale;
  y: Scale;
  /** From back to front. */
  layers: Layer[];
  /** What the title, caption and legend quote. */
  facts: Facts;
}

export interface Picture extends Plot {
  /** The label of the case that it shows; empty if the exercise has no parameters. */
  case: string;
  /** Whether that case failed a test of the kind that pictures can show. */
  faulty: boolean;
}
