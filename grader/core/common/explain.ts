import { UsageError } from './errors';
import type { Language } from './language';
import type { RunFailure } from './run-failure';
import { createWording, type Say } from './wording';

// Errors and run failures, in words.

export function sayRunFailure({ kind, data }: RunFailure, say: Say): string {
  return say(`mishaps.${kind}`, data);
}

export function sayError({ key, data }: UsageError, say: Say): string {
  const failure = data.mishap as RunFailure | undefined;
  return say(key, failure ? { ...data, what: sayRunFailure(failure, say) } : data);
}

/** A `UsageError` in words, as the command would print it. */
export function explain(error: UsageError, language: Language = 'en'): string {
  return sayError(error, createWording(language));
}
