import { drawCauses } from '../draws/diagnosis/diagnose';
import { type SamplerBehaviour, samplerMistakes } from '../draws/diagnosis/mistakes';
import { type DrawObservation, examineDraws, uniformsTally } from '../draws/examine-draws';
import { buildDrawKey, type SamplerKey, shapeOf } from '../draws/key';
import { drawApproach, quickDrawTests } from '../draws/near-miss';
import { drawPictures } from '../draws/pictures/pictures';
import { examineDrawsAfterOthers } from '../draws/probes';
import type { Kind } from '../kind';
import { usesStream } from '../shared/stream';

/** `sample(rng, params)` gives one draw of a law, by any algorithm. */
export const samplerKind: Kind<SamplerKey, { draws: DrawObservation }, SamplerBehaviour> = {
  exports: ['sample'],
  weights: { law: 3 },
  caseFields: [],
  // An error of 1% in the CDF stands out at 6σ in this many draws.
  calling: { batchSize: 100_000, countsProposals: false },
  rehearse: async (runner, count) => runner.draw('rehearsal', await shapeOf(runner), { count }),
  buildKey: async (runner, context) => ({ draws: await buildDrawKey(runner, context) }),
  examine: (runner, key, context) =>
    examineDraws(runner, key.draws, context, () => [uniformsTally(runner.manifest.maxUniforms)]),
  examineAcrossCases: examineDrawsAfterOthers,
  explainedBy: {
    edges: ['stream', 'ks', 'reference', 'resolution'],
    atoms: ['stream', 'resolution'],
    independence: ['stream'],
    regularity: ['stream', 'independence'],
  },
  revealingChecks: ['uniforms'],
  isSimulation: usesStream,
  forfeited: () => [],
  approachOf: (observations) => drawApproach(observations, ['uniforms']),
  quickTests: (runner, key, laws) =>
    quickDrawTests(runner, key.draws, laws, () => [uniformsTally(runner.manifest.maxUniforms)]),
  diagnose: (observations, lawFile) => drawCauses(observations, lawFile),
  mistakes: samplerMistakes,
  pictures: (observations) => drawPictures(observations),
  comparedWithKey: ['reference', 'chi-square', 'moments', 'tails', 'joint'],
  verify: () => [],
};
