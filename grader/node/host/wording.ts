import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../core/common/errors';
import { sayError } from '../../core/common/explain';
import type { Language } from '../../core/common/language';
import { once } from '../../core/common/once';
import { type Say, type Topic, wordingOf } from '../../core/common/wording';
import { parseYaml } from './decode-text';
import { packageRoot } from './files';

/** Phrases in `<templateFolder>/wording` replace the built-in ones of the same id. */
export function createWording(language: Language, templateFolder?: string): Say {
  return wordingOf(language, (topic) => readTopic(topic, templateFolder));
}

/** A `UsageError` in words, as the command would print it. */
export function explain(error: UsageError, language: Language = 'en'): string {
  return sayError(error, createWording(language));
}

export function readTopic(topic: string, templateFolder?: string): Topic {
  const folders = [join(packageRoot, 'templates'), ...(templateFolder ? [templateFolder] : [])];
  const files = folders.map((folder) => join(folder, 'wording', `${topic}.yaml`));
  return Object.assign({}, ...files.filter((file) => existsSync(file)).map(readPhrases)) as Topic;
}

function readPhrases(file: string): Topic {
  try {
    const text = readFileSync(file, 'utf8');
    const json = preparedFrom(text);
    return (json ? JSON.parse(json) : parseYaml(text)) as Topic;
  } catch (error) {
    throw new UsageError('config.syntax', { file, reason: (error as Error).message });
  }
}

/** Written by the build: pairs of a built-in file's text and what it compiles to. */
export const PREPARED_FILE = join(packageRoot, 'dist', 'prepared.json');

const load = once(() => {
  const json = existsSync(PREPARED_FILE) ? readFileSync(PREPARED_FILE, 'utf8') : '[]';
  return new Map(JSON.parse(json) as [string, string][]);
});

/**
 * A template as JavaScript, or a wording file as JSON, if the build has seen this very text.
 * Parsing them on every run would add a fifth of a second to `check`.
 */
export function preparedFrom(text: string): string | undefined {
  return load().get(text);
}
