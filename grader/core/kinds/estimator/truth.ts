/** What estimates are compared with. */
export interface Truth {
  /** The case's true value, or else the reference's mean, which has a standard error. */
  value: number;
  valueError: number;
  /** Standard deviation of the reference's estimate at n. */
  sd: number;
}

/** Summaries take fourth powers, so a larger number is as good as infinite. */
export const OVERFLOW = 1e60;

// A value is written to 12 digits or so. The share of the spread serves where the value is 0, is
// written to fewer digits, or is computed in single precision.
const ROUNDING = { ofValue: 1e-10, ofSpread: 1e-4 };

/** Differences below this are rounding, as when an estimator is exact. */
export function negligible({ value, sd }: Truth): number {
  return Math.max(ROUNDING.ofValue * Math.abs(value), ROUNDING.ofSpread * sd);
}

// The reference's mean is off by more standard errors than this less than once in 10¹³.
const VALUE_DOUBT = 7.5;

/** How far the value may be from the true one. */
export function doubtAbout({ valueError }: Truth): number {
  return VALUE_DOUBT * valueError;
}
