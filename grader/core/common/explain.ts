import type { UsageError } from './errors';
import type { RunFailure } from './run-failure';
import type { Say } from './wording';

// Errors and run failures, in words.

export function sayRunFailure({ kind, data }: RunFailure, say: Say): string {
  return say(`mishaps.${kind}`, data);
}

export function sayError({ key, data }: UsageError, say: Say): string {
  const failure = data.mishap as RunFailure | undefined;
  return say(key, failure ? { ...data, what: sayRunFailure(failure, say) } : data);
}
