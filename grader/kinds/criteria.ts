import type { ExerciseKind, Manifest } from '../common/exercise';
import type { Criterion } from '../common/results';

const DEFAULT_WEIGHTS: Record<ExerciseKind, Partial<Record<Criterion, number>>> = {
  sampler: { law: 3 },
  inversion: { law: 3, method: 1 },
  rejection: { law: 3, method: 2 },
  estimator: { estimate: 3, interval: 2, method: 1 },
  function: {},
};

/** The criteria that the exercise's checks bear on, with their weights. */
export function weightsOf(manifest: Manifest): [Criterion, number][] {
  const defaults = { ...DEFAULT_WEIGHTS[manifest.kind] };
  if (manifest.maxUniforms !== undefined) defaults.method ??= 1;
  if (manifest.formulas?.length) defaults.formulas = 1;
  const entries = Object.entries(defaults) as [Criterion, number][];
  return entries.map(([id, weight]) => [id, manifest.weights?.[id] ?? weight]);
}
