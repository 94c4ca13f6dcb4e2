import type { AssignmentFile } from '../common/assignment';
import { flag } from '../common/notes';
import { roundPoints } from '../common/points';
import type { Credit, Criterion, ExerciseResult } from '../common/results';
import type { Say } from '../common/wording';
import { sum } from '../statistics/sample';
import type { Mark } from '../verdict/score';
import type { Graded } from './grade-answer';
import type { Merit } from './merit';

/** The shares of an exercise that partial marking gives. Those that are absent have their defaults. */
export type Credits = Pick<
  AssignmentFile,
  'slipCredit' | 'languageCredit' | 'attemptCredit' | 'mistakeCredits'
>;

/** The credits of an assignment or a plan, and none of its other fields. */
export function creditsOf({
  slipCredit,
  languageCredit,
  attemptCredit,
  mistakeCredits,
}: Credits): Credits {
  return { slipCredit, languageCredit, attemptCredit, mistakeCredits };
}

/** About what a teacher gives for the right method with one slip. */
export const DEFAULT_SLIP_CREDIT = 0.65;
// The exercises are about mathematics, so the spelling of a language costs little.
const DEFAULT_LANGUAGE_CREDIT = 0.85;
// About what a teacher gives for honest work on a wrong idea.
const DEFAULT_ATTEMPT_CREDIT = 0.2;
// Right draws that come too slowly cost as little as a fault of language does.
const SLOW_CREDIT = 0.85;
// An answer that skips the method earns at most this share of what one that follows it and slips does.
const OTHER_METHOD_SHARE = 0.5;
// These say how the law is reached, so they mean nothing far from it.
const DEPENDENT: Criterion[] = ['method', 'interval'];

/** A rule, the share of the points that it gives, and the phrase of `slips.credit` that says so. */
interface Award {
  rule: Credit['rule'];
  share: number;
  phrase?: string;
}

/** Turns a mark by criteria into what a teacher would give, and says how it came about. */
export function withPartialMark(
  { result, merit }: Graded,
  credits: Credits,
  say: Say,
): ExerciseResult {
  const { score, maxScore } = result;
  if (score === null || !merit) return result;
  const { slipCredit = DEFAULT_SLIP_CREDIT, languageCredit = DEFAULT_LANGUAGE_CREDIT } = credits;
  const award = awardFor(merit, result.id, credits);
  const told = ({ rule, share, phrase = rule }: Award): string =>
    say(`slips.credit.${phrase}`, { share });
  const isUnsure =
    award.rule === 'attempt' ||
    (merit.isAttempt && award.rule === 'criteria' && merit.slips === undefined && !merit.mistake);
  const isFlagged = result.notes.some(({ review }) => review);
  const notes =
    isUnsure && !isFlagged ? [...result.notes, flag(say, 'slips.attemptReview')] : result.notes;
  const marked = (rule: Credit['rule'], points: number, message: string): ExerciseResult => ({
    ...result,
    score: roundPoints(points),
    credit: { rule, message },
    notes,
  });
  const kept =
    (merit.hasLanguageFaults ? languageCredit : 1) * (merit.borrowsSampler ? slipCredit : 1);
  const points = award.rule === 'criteria' ? merit.mark.score! : award.share * maxScore;
  if (!(merit.hasLanguageFaults || merit.borrowsSampler) || points === 0)
    return marked(award.rule, points, told(award));
  // A fault of language takes away nothing that the code earned in spite of it.
  if (score > kept * points && score <= points)
    return marked('criteria', score, told({ rule: 'criteria', share: 0 }));
  const message =
    award.share === 1
      ? say('slips.credit.language', { share: kept })
      : say('slips.credit.languageAnd', { rule: told(award), kept, share: kept * award.share });
  return marked('language', kept * points, message);
}

/** What the code earns, leaving aside its faults of language. */
function awardFor(merit: Merit, exerciseId: string, credits: Credits): Award {
  const { slipCredit = DEFAULT_SLIP_CREDIT, mistakeCredits } = credits;
  const { mark, slips, judgedShare, mistake } = merit;
  if (judgedShare === 1) return { rule: 'slow', share: SLOW_CREDIT };
  if (judgedShare !== undefined)
    return {
      rule: 'slow',
      share: Math.min(slipCredit, SLOW_CREDIT * judgedShare),
      phrase: 'partlySlow',
    };
  if (mark.status === 'pass' || slips === 0) return { rule: 'language', share: 1 };

  const awards: Award[] = [];
  if (slips) {
    awards.push(byCriteria(mark), {
      rule: 'slip',
      share: slipCredit ** slips,
      phrase: slips > 1 ? 'twoSlips' : 'slip',
    });
  }
  const own =
    mistake &&
    Object.entries(mistakeCredits?.[exerciseId] ?? {}).find(([name]) => name === mistake.name);
  const price = own?.[1] ?? mistake?.credit;
  if (price === undefined)
    return best(slips ? [...awards, attemptAward(credits)] : [unrepairedAward(merit, credits)]);
  if (mistake!.isAll) return best([...awards, { rule: 'mistake', share: price }]);
  // Its other fault counts as a slip, and leaves it no worse off than any attempt.
  const least = unrepairedAward(merit, credits);
  const withMore: Award = { rule: 'mistake', share: price * slipCredit, phrase: 'mistakeAndMore' };
  return best([
    ...awards,
    withMore,
    ...(least.share <= price ? [least] : [{ ...withMore, share: price }]),
  ]);
}

function unrepairedAward({ mark, approach, isAttempt }: Merit, credits: Credits): Award {
  const { slipCredit = DEFAULT_SLIP_CREDIT } = credits;
  const all = byCriteria(mark);
  const earned = mark.criteria.filter(({ id }) => !DEPENDENT.includes(id));
  const share = mark.maxScore > 0 ? sum(earned.map(({ score }) => score)) / mark.maxScore : 0;
  const isCut = mark.criteria.some(({ id, score }) => DEPENDENT.includes(id) && score > 0);
  if (!isAttempt) {
    if (share > 0) return isCut ? { rule: 'unrelated', share } : all;
    return { rule: 'unrelated', share, phrase: 'guess' };
  }
  const attempt = attemptAward(credits);
  if (approach === 'unrelated' && isCut) return best([attempt, { rule: 'unrelated', share }]);
  // An exercise that gives the method no weight is not about the method.
  const isAboutMethod = mark.criteria.some(({ id, maxScore }) => id === 'method' && maxScore > 0);
  const most = OTHER_METHOD_SHARE * slipCredit;
  const skips = approach === 'otherMethod' && isAboutMethod && all.share > most;
  return best([attempt, skips ? { rule: 'other-method', share: most } : all]);
}

const attemptAward = ({ attemptCredit = DEFAULT_ATTEMPT_CREDIT }: Credits): Award => ({
  rule: 'attempt',
  share: attemptCredit,
});

const byCriteria = ({ score, maxScore }: Mark): Award => ({
  rule: 'criteria',
  share: maxScore > 0 ? score! / maxScore : 0,
});

/** Of equal awards, the first. */
const best = (awards: Award[]): Award =>
  awards.reduce((most, one) => (one.share > most.share ? one : most));
