import { failureOf, firstFailure, FIT_CHECKS } from '../checks/failures';
import type { Finding } from '../checks/finding';
import type { Observation } from '../checks/observation';
import type { Key } from '../keys/key';
import { acceptanceClue, givingUpClue } from './acceptance';
import type { Clue } from './clue';
import { describeLaw } from './law/describe';
import { candidateSamples } from './law/sample';

export interface RejectionClue {
  clue: Clue;
  /** Whether it also accounts for whatever is wrong with the law of the draws. */
  explainsLaw: boolean;
}

/** What is wrong with a rejection loop, from its candidates to its test. */
export function rejectionClue(observations: Observation[], key: Key): RejectionClue | undefined {
  const isLawWrong = observations.some((one) => failureOf(one, ...FIT_CHECKS));
  const uncalled = firstFailure(observations, 'proposals');
  if (uncalled) {
    const seen = [{ key: 'diagnosis-seen.withoutProposal', figures: totalled(uncalled.data) }];
    return { clue: { id: 'propose-not-called', on: uncalled.on, seen }, explainsLaw: false };
  }
  const candidates = candidatesClue(observations, key);
  if (candidates) return { clue: candidates, explainsLaw: isLawWrong };
  const stray = firstFailure(observations, 'last-candidate');
  if (stray) {
    const seen = [{ key: 'diagnosis-seen.strays', figures: totalled(stray.data) }];
    const id = isLawWrong ? 'candidate-not-returned' : 'decoy-loop';
    return { clue: { id, on: stray.on, seen }, explainsLaw: isLawWrong };
  }
  const clue = acceptanceClue(observations, isLawWrong) ?? givingUpClue(observations);
  return clue && { clue, explainsLaw: isLawWrong };
}

/** In a clause, `draws` is a noun and not their number. */
const totalled = (data: Finding['data']): Finding['data'] => ({ ...data, total: data.draws });

function candidatesClue(observations: Observation[], key: Key): Clue | undefined {
  const failure = firstFailure(observations, 'candidates');
  if (!failure) return undefined;
  const { on, data } = failure;
  const description = describeLaw(candidateSamples(observations, key));
  const isImpossible = data.point !== undefined && !(data.isFinite && description?.isComplete);
  const impossible = {
    id: data.isFinite ? 'outside-support' : 'not-finite',
    on,
    seen: [{ key: 'diagnosis-seen.impossible', figures: data }],
  };
  const detail = isImpossible ? impossible : description?.clue;
  return detail && { id: 'wrong-candidates', on: detail.on, seen: detail.seen, detail };
}
