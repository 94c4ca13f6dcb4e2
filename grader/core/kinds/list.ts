import { type ExerciseKind, isOpen, type Manifest } from '../common/exercise';
import type { Criterion } from '../common/results';
import { estimatorKind } from './estimator/estimator';
import { functionKind } from './function/function';
import { inversionKind } from './inversion/inversion';
import { kernelKind } from './kernel/kernel';
import type { Kind } from './kind';
import { optimiserKind } from './optimiser/optimiser';
import { rejectionKind } from './rejection/rejection';
import { samplerKind } from './sampler/sampler';
import { sequenceKind } from './sequence/sequence';

/** Every kind, under the name that an exercise.json gives it. */
const KINDS = {
  sampler: samplerKind,
  inversion: inversionKind,
  rejection: rejectionKind,
  estimator: estimatorKind,
  function: functionKind,
  sequence: sequenceKind,
  kernel: kernelKind,
  optimiser: optimiserKind,
} satisfies Record<ExerciseKind, Kind>;

export const KIND_NAMES = Object.keys(KINDS) as ExerciseKind[];

export function kindOf(manifest: Pick<Manifest, 'kind'>): Kind {
  return KINDS[manifest.kind];
}

/** The criteria that the exercise's checks bear on, with their weights. */
export function weightsOf(manifest: Manifest): { criterion: Criterion; weight: number }[] {
  const { weights, open } = kindOf(manifest);
  const defaults = { ...(open && isOpen(manifest) ? open.weights : weights) };
  if (manifest.interval === false) delete defaults.interval;
  if (manifest.maxUniforms !== undefined) defaults.method ??= 1;
  if (manifest.formulas?.length) defaults.formulas = 1;
  return (Object.keys(defaults) as Criterion[]).map((criterion) => ({
    criterion,
    weight: manifest.weights?.[criterion] ?? defaults[criterion]!,
  }));
}
