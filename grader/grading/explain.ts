import type { UsageError } from '../system/usage-error';
import type { Language } from '../wording/language';
import { createWording } from '../wording/wording';
import { sayError } from './messages';

/** A `UsageError` in words, as the command would print it. */
export function explain(error: UsageError, language: Language = 'en'): string {
  return sayError(error, createWording(language));
}
