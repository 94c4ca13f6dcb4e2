import type { PhraseData } from './errors';
import { idOfPhrase } from './names';
import type { Note } from './results';
import type { Say } from './wording';

/** A note from the phrase `topic.someName`, whose id is `some-name`. */
export function note(say: Say, phraseId: string, data: PhraseData = {}): Note {
  const id = idOfPhrase(phraseId.replace(/^.*\./, ''));
  return {
    id,
    message: say(phraseId, data),
    ...(typeof data.file === 'string' && { file: data.file }),
  };
}

/** A note that the instructor should look at. */
export function flag(say: Say, phraseId: string, data: PhraseData = {}): Note {
  return { ...note(say, phraseId, data), review: true };
}

/** The id of the flag on a student who has a written answer that nobody has marked. */
export const AWAITS_MARK = 'awaits-mark';

// More names than this in one message, or notes of one kind on one page, would not be read.
export const mostListed = 20;

/** The data of a phrase that lists names: the first few, and how many `more` there are. */
export function listing(names: readonly string[]): PhraseData {
  const more = Math.max(0, names.length - mostListed);
  return { names: names.slice(0, mostListed), more, count: names.length };
}
