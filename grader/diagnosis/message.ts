import { formatNumber } from '../wording/numbers';
import type { Say } from '../wording/wording';
import type { Clue, Sight } from './clue';

/** What was seen. This is the only place where figures become words, and a secret case has none. */
export function sayEvidence(clue: Clue, say: Say): string {
  const { on } = clue;
  if (on.secret) return say('diagnosis-seen.hiddenOnly');
  const isNamed = on.case.label !== undefined || Object.keys(on.case.params).length > 0;
  const sentences = clue.seen.map((sight, index) => {
    let clause = sayClause(sight, clue, say);
    if (index === 0 && isNamed) clause = say('diagnosis-seen.onCase', { label: on.label, clause });
    return `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  });
  return sentences.join(' ');
}

function sayClause({ key, figures, coordinate }: Sight, clue: Clue, say: Say): string {
  const draws = say(clue.detail ? 'diagnosis-seen.candidates' : 'diagnosis-seen.draws');
  const lists = Object.entries(figures ?? {}).flatMap(([name, value]) =>
    Array.isArray(value) ? [[name, sayNumbers(value as number[], say)]] : [],
  );
  const clause = say(key, { ...figures, ...Object.fromEntries(lists), draws });
  return coordinate ? say('diagnosis-seen.inCoordinate', { coordinate, clause }) : clause;
}

// Enough to replay a draw by hand, and to show why it is just outside a boundary.
const DIGITS = 7;

function sayNumbers(numbers: number[], say: Say): string {
  const separator = say.language === 'fr' ? '\u202F; ' : ', ';
  const text = numbers.map((value) => formatNumber(value, say.language, DIGITS)).join(separator);
  return numbers.length > 1 ? `[${text}]` : text;
}

/** What kind of difference it is, and where to look. */
export function sayAdvice({ id, terms, detail }: Clue, say: Say): string {
  const advice = say(`diagnosis.${id}`, terms);
  return detail ? `${advice} ${sayAdvice(detail, say)}` : advice;
}
