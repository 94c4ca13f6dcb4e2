// Log-space masses lose about 10⁻¹¹ at λ = 5000; a million draws resolve no better than 10⁻⁶.
const RELATIVE = 1e-9;
// A CDF computed as 1 minus a ratio of tails has their error: 450 roundings at 30σ, in SciPy too.
const CDF_ABSOLUTE = 1e-13;
// jstat stops the beta law's continued fraction at this relative error.
const JSTAT_BETA = 3e-7;

export const precisionOf = (name) => (name.startsWith('beta') ? JSTAT_BETA : RELATIVE);

export function expectClose(actual, expected, relative, absolute = 0) {
  const close = Math.abs(actual - expected) <= relative * Math.abs(expected) + absolute;
  expect(close ? expected : actual).toBe(expected);
}

/** Compares a law with SciPy's values at the points that tests/fixtures/scalars.py chose. */
export function expectLaw(law, probes, relative = RELATIVE) {
  expect(probes.length).toBeGreaterThan(2);
  for (const { x, cdf, mass, density } of probes) {
    expectClose(law.cdf(x), cdf, relative, CDF_ABSOLUTE);
    expectClose(law.atoms?.find((atom) => atom.value === x)?.probability ?? 0, mass, relative);
    expectClose(law.density?.(x) ?? 0, density, relative);
    expect({ x, possible: law.contains(x) }).toEqual({ x, possible: mass + density > 0 });
  }
}
