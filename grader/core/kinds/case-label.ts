import { type Case, functionNamedBy } from '../common/exercise';
import { formatNumber, localise } from '../common/language';
import type { Say } from '../common/wording';

const GREEK = new Map(
  Object.entries({ alpha: 'α', beta: 'β', lambda: 'λ', mu: 'μ', sigma: 'σ', theta: 'θ', rho: 'ρ' }),
);
const LONGEST_VALUE = 60;

export function symbolOf(parameter: string): string {
  return GREEK.get(parameter) ?? parameter;
}

/** How messages name a case: `λ = 8`, or only its number if it is secret. */
export function labelOf(entry: Case, secret: boolean, say: Say): string {
  const number = Number(entry.id.split('-')[1]);
  if (secret) return say('results.hiddenCase', { position: number });
  if (entry.label !== undefined) return localise(entry.label, say.language);
  // A decimal comma cannot also separate.
  const separator = say.language === 'fr' ? ' ; ' : ', ';
  const show = (value: unknown): string => {
    if (typeof value === 'number') return formatNumber(value, say.language, 6);
    if (Array.isArray(value)) return `[${value.map(show).join(separator)}]`;
    return functionNamedBy(value) ?? JSON.stringify(value);
  };
  const parts = Object.entries({ ...entry.params, ...(entry.n ? { n: entry.n } : {}) }).map(
    ([name, value]) => {
      const text = show(value);
      return `${symbolOf(name)} = ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
    },
  );
  return parts.join(separator) || say('results.noParameters');
}
