import { examineDraws, uniformsTally } from '../draws/examine-draws';
import { quickDrawTests } from '../draws/near-miss';
import { samplerKind } from '../sampler/sampler';

/** A sampler that turns exactly one uniform into each draw. */
export const inversionKind: typeof samplerKind = {
  ...samplerKind,
  weights: { law: 3, method: 1 },
  examine: (runner, key, context) =>
    examineDraws(runner, key.draws, context, () => [uniformsTally(1, true)]),
  quickTests: (runner, key, laws) =>
    quickDrawTests(runner, key.draws, laws, () => [uniformsTally(1, true)]),
};
