import type { ScalarLaw } from './law';

/** Draws from each law with its probability. Mixing in a discrete law gives atoms. */
export function mixture(components: readonly (readonly [number, ScalarLaw])[]): ScalarLaw {
  const parts = components.filter(([weight]) => weight > 0);
  const average = (of: (law: ScalarLaw) => number): number =>
    parts.reduce((sum, [weight, law]) => sum + weight * of(law), 0);
  const values = new Set(parts.flatMap(([, law]) => (law.atoms ?? []).map((atom) => atom.value)));
  const massAt = (value: number): number =>
    average((law) => law.atoms?.find((atom) => atom.value === value)?.probability ?? 0);
  return {
    low: Math.min(...parts.map(([, law]) => law.low)),
    high: Math.max(...parts.map(([, law]) => law.high)),
    cdf: (x) => average((law) => law.cdf(x)),
    density: parts.some(([, law]) => law.density)
      ? (x) => average((law) => law.density?.(x) ?? 0)
      : undefined,
    atoms: [...values]
      .sort((a, b) => a - b)
      .map((value) => ({ value, probability: massAt(value) })),
    contains: (x) => parts.some(([, law]) => law.contains(x)),
  };
}
