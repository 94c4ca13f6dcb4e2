import type { Edit } from './edit';
import type { FailingAnswer } from './proof';
import type { Symptoms } from './symptoms';
import type { Substance } from './syntax/substance';

// `rng()`, `2 * rng()` and `1 / lambda` are guesses, however near to the law they happen to fall.
const LEAST_OPERATIONS = 3;
// Values that are far from the law, or none at all, ask for a little more work than that.
const LEAST_WHEN_FAR = 4;
// So is any short sum or product of one uniform and the parameters, such as `n * p * rng()`.
const MOST_IN_A_GUESS = 6;

const isShortArithmetic = ({ isArithmetic, operations, uniforms }: Substance): boolean =>
  isArithmetic && uniforms <= 1 && operations <= MOST_IN_A_GUESS;

/** Whether code shows real work on its exercise. `isNear` says that its values come near the law. */
export function isRealAttempt(substance: Substance, isRandom: boolean, isNear: boolean): boolean {
  const { operations, uniforms, parameters } = substance;
  if (isRandom && (uniforms === 0 || isShortArithmetic(substance))) return false;
  return isNear
    ? operations >= LEAST_OPERATIONS && parameters > 0
    : operations >= LEAST_WHEN_FAR && parameters >= 0.5;
}

// A guess is a few edits away from many a right answer. It has slipped only if the slip is a usual one.
const COSTLIEST_FOR_GUESS = 1.75;
// An answer that skips the method has slipped only if a likely edit restores it.
const COSTLIEST_FOR_METHOD = 3;
// With a single case, an unlikely edit may fit its one set of numbers by chance.
const COSTLIEST_FOR_ONE_CASE = 3.5;
// It does so more easily still where a criterion of its own allows a margin, as for an interval.
const COSTLIEST_FOR_ONE_MARGIN = 2.7;

/** Which edits could mend a slip of this answer. The others would supply its method, or fit by accident. */
export function plausibleEdits(
  edits: Edit[],
  substance: Substance,
  { symptoms, exercise }: FailingAnswer,
): Edit[] {
  const { approach, isKnownMistake, simulates } = symptoms;
  if (substance.isGeneric) return [];
  const isGuess =
    isShortArithmetic(substance) && !isKnownMistake && (approach !== 'genuine' || !simulates);
  const hasOneCase = new Set(exercise.cases.map(({ params }) => JSON.stringify(params))).size === 1;
  const costliest = Math.min(
    isGuess ? COSTLIEST_FOR_GUESS : Infinity,
    approach === 'otherMethod' ? COSTLIEST_FOR_METHOD : Infinity,
    hasOneCase ? COSTLIEST_FOR_ONE_CASE : Infinity,
  );
  // The logarithm or the root is the whole method of an answer that has none.
  const mayBringFunction = !substance.isArithmetic || substance.uniforms === 0;
  return edits.filter(
    (edit) =>
      edit.cost <= costliest &&
      !(hasOneCase && edit.serves && edit.cost > COSTLIEST_FOR_ONE_MARGIN) &&
      (mayBringFunction || !edit.bringsFunction) &&
      !(hasOneCase && edit.spoilsIdiom),
  );
}

/** Whether there is enough of an answer for it to have two slips, and still be the student's. */
export function mayHaveTwoSlips(
  substance: Substance,
  { simulates, approach, faults }: Symptoms,
): boolean {
  // Two edits can turn another method, which gives the right values, into the one that was asked for.
  if (approach === 'otherMethod' && faults.every(({ loss }) => loss === 'method')) return false;
  return simulates || substance.operations > MOST_IN_A_GUESS;
}
