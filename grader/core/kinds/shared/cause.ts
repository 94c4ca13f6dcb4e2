import type { PhraseData } from '../../common/errors';
import { formatNumber } from '../../common/language';
import type { Criterion } from '../../common/results';
import { firstSentence } from '../../common/text';
import type { Say, Text } from '../../common/wording';
import type { Observation } from '../observation';

/** A clause from templates/wording/diagnosis-seen.yaml, with the figures of one case. */
export interface Evidence {
  phrase: string;
  figures?: PhraseData;
  /** Counted from 1, if the clause is about one coordinate of a vector. */
  coordinate?: number;
  /** The summary of a list or of a chain that the clause is about. */
  summary?: Text;
}

/** One cause, before it is put into words. */
export interface Cause {
  /** Names the kind of difference, and its advice in templates/wording/diagnosis.yaml. */
  id: string;
  /** The case that the figures come from. They are left out if it is secret. */
  on: Observation;
  seen: Evidence[];
  /** For the advice, which is shown even for a secret case: names and kinds, never a figure. */
  terms?: PhraseData;
  /** For `wrong-candidates`: how they differ from the proposal law. */
  detail?: Cause;
  /** An exact function whose wrong value this cause already accounts for. */
  formula?: string;
}

/** A cause, and the criterion that it costs first. */
export interface CostedCause extends Cause {
  criterion: Criterion;
}

export function costing(criterion: Criterion, ...causes: (Cause | undefined)[]): CostedCause[] {
  return causes.flatMap((cause) => (cause ? [{ ...cause, criterion }] : []));
}

/** What was seen. This is the only place where figures become words, and a secret case has none. */
export function sayEvidence(cause: Cause, say: Say): string {
  const { on } = cause;
  if (on.secret) return say('diagnosis-seen.hiddenOnly');
  const isNamed = on.case.label !== undefined || Object.keys(on.case.params).length > 0;
  const sentences = cause.seen.map((evidence, index) => {
    let clause = sayClause(evidence, cause, say);
    if (index === 0 && isNamed) clause = say('diagnosis-seen.onCase', { label: on.label, clause });
    return `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  });
  return sentences.join(' ');
}

function sayClause(
  { phrase, figures, coordinate, summary }: Evidence,
  cause: Cause,
  say: Say,
): string {
  const draws = say(cause.detail ? 'diagnosis-seen.candidates' : 'diagnosis-seen.draws');
  const lists = Object.entries(figures ?? {}).flatMap(([name, value]) =>
    Array.isArray(value) ? [[name, sayNumbers(value as number[], say)]] : [],
  );
  const clause = say(phrase, { ...figures, ...Object.fromEntries(lists), draws });
  if (summary) return say('diagnosis-seen.inSummary', { summary, clause });
  return coordinate ? say('diagnosis-seen.inCoordinate', { coordinate, clause }) : clause;
}

// Enough to replay a draw by hand, and to show why it is just outside a boundary.
const DIGITS = 7;

function sayNumbers(numbers: number[], say: Say): string {
  const separator = say.language === 'fr' ? '\u202F; ' : ', ';
  const text = numbers.map((value) => formatNumber(value, say.language, DIGITS)).join(separator);
  return numbers.length > 1 ? `[${text}]` : text;
}

/** What kind of difference it is, in one sentence, then where to look unless `isBrief`. */
export function sayAdvice(
  { id, terms, detail }: Cause,
  say: Say,
  isBrief: boolean = false,
): string {
  const whole = say(`diagnosis.${id}`, terms);
  const advice = isBrief ? firstSentence(whole) : whole;
  return detail ? `${advice} ${sayAdvice(detail, say, isBrief)}` : advice;
}
