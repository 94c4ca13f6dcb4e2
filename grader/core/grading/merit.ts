import type { Manifest } from '../common/exercise';
import type { Approach } from '../kinds/kind';
import { kindOf } from '../kinds/list';
import { isRealAttempt } from '../repair/guesses';
import type { Substance } from '../repair/syntax/substance';
import type { Mark } from '../verdict/score';
import type { Assessment } from './assess';

/** What partial marking goes by. It holds no credit of the assignment's, so it can be cached. */
export interface Merit {
  /** By criteria, of the code once its faults of language are mended. */
  mark: Mark;
  hasLanguageFaults?: boolean;
  /** Whether it calls a sampler of another language, for which ours stood in. */
  borrowsSampler?: boolean;
  /** How many slips its repair mends, if it has one. */
  slips?: number;
  /** For slow code whose draws show no fault: the share of the cases on which it could be judged. */
  judgedShare?: number;
  /** The known mistake that it behaves like. `isAll` says that it has no other fault. */
  mistake?: { name: string; credit?: number; isAll: boolean };
  /** Absent if it did not run to its end. */
  approach?: Approach;
  isAttempt: boolean;
}

/** The merit of code that has not run. */
export function unrunMerit(
  { status, score, maxScore, criteria }: Mark,
  substance: Substance | undefined,
  manifest: Manifest,
): Merit {
  const mark = { status, score, maxScore, criteria };
  return { mark, isAttempt: !!substance && isRealAttempt(substance, isRandom(manifest), false) };
}

export function meritOf(
  { findings: { mark, failing }, repair, slow, isMostlyDead }: Assessment,
  substance: Substance | undefined,
  manifest: Manifest,
): Merit {
  if (!failing) return { mark, judgedShare: slow?.share, isAttempt: true };
  const { approach, simulates, isKnownMistake } = failing.symptoms;
  const match = failing.causes?.match;
  const isOwnWork = simulates && !isMostlyDead && !substance?.isGeneric;
  // The exercise's author lists mistakes that students make in earnest.
  const isKnown = !!match && isOwnWork && substance?.operations !== 0;
  const isNear = !!approach && approach !== 'unrelated';
  const isWork = !substance || isRealAttempt(substance, isRandom(manifest), isNear);
  return {
    mark,
    slips: repair?.slips.length,
    mistake: isKnown
      ? { name: match.name, credit: match.credit, isAll: isKnownMistake }
      : undefined,
    approach: approach === 'unrelated' && isKnown ? 'genuine' : approach,
    isAttempt: isKnown || failing.keepsLaw || (isOwnWork && isWork),
  };
}

const isRandom = (manifest: Manifest): boolean => kindOf(manifest).exports.length > 0;
