import type { Kind } from '../kind';

/** An exercise of exact functions alone. Formulas run beside every kind, so this one adds nothing. */
export const functionKind: Kind = {
  exports: [],
  weights: {},
  caseFields: [],
  calling: { batchSize: 0, countsProposals: false },
  rehearse: async () => {},
  buildKey: async () => ({}),
  examine: async () => ({ checks: [] }),
  examineAcrossCases: async () => [],
  explainedBy: {},
  revealingChecks: [],
  isSimulation: () => true,
  forfeited: () => [],
  approachOf: () => 'genuine',
  quickTests: () => [],
  diagnose: () => [],
  mistakes: { behaviourOf: () => ({}), matches: () => true, symptoms: () => [] },
  pictures: () => [],
  verify: () => [],
};
