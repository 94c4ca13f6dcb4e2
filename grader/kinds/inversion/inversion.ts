import { examineDraws, uniformsTally } from '../sampler/examine';
import { samplerKind } from '../sampler/sampler';

/** A sampler that turns exactly one uniform into each draw. */
export const inversionKind: typeof samplerKind = {
  ...samplerKind,
  weights: { law: 3, method: 1 },
  examine: (runner, key, context) =>
    examineDraws(runner, key.draws, context, () => [uniformsTally(1, true)]),
};
