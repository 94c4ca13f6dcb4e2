import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { parseYaml } from '../../node/host/decode-text';
import { type PhraseData, UsageError } from './errors';
import { packageRoot } from '../../node/host/files';
import { formatNumber, formatPercent, type Language, localise, type Localised } from './language';
import { once } from './once';

/** Gives the phrase `topic.name`, from templates/wording/topic.yaml, as plain unescaped text. */
export interface Say {
  (key: string, data?: PhraseData): string;
  readonly language: Language;
}

/** An instructor's own words, or one of our phrases. A phrase quotes either with `{{worded name}}`. */
export type Text = Localised | { phrase: string; data?: PhraseData };

type Topic = Record<string, Localised | undefined>;

/** Phrases in `<templateFolder>/wording` replace the built-in ones of the same key. */
export function createWording(language: Language, templateFolder?: string): Say {
  const engine = Handlebars.create();
  engine.registerHelper(phraseHelpers(language));
  engine.registerHelper('worded', (text: Text) =>
    typeof text === 'object' && 'phrase' in text
      ? say(text.phrase, text.data)
      : localise(text, language),
  );
  const folders = [join(packageRoot, 'templates'), ...(templateFolder ? [templateFolder] : [])];
  const topics = new Map<string, Topic>();
  const phrases = new Map<string, (data: PhraseData) => string>();

  function compile(key: string): (data: PhraseData) => string {
    const topic = key.slice(0, key.indexOf('.'));
    if (!topics.has(topic)) topics.set(topic, readTopic(folders, topic));
    const phrase = topics.get(topic)?.[key.slice(topic.length + 1)];
    if (phrase === undefined) throw new Error(`templates/wording has no phrase "${key}"`);
    const text = localise(phrase, language).trim();
    return text.includes('{{') ? engine.compile(text, { noEscape: true }) : () => text;
  }

  function say(key: string, data: PhraseData = {}): string {
    const phrase = phrases.get(key) ?? compile(key);
    phrases.set(key, phrase);
    return phrase(data);
  }
  return Object.assign(say, { language });
}

function readTopic(folders: string[], topic: string): Topic {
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

/** Handlebars passes its options last, so an optional argument may hold them instead. */
export function phraseHelpers(language: Language): Handlebars.HelperDeclareSpec {
  const given = (digits: unknown): number | undefined =>
    typeof digits === 'number' ? digits : undefined;
  return {
    number: (value: number, digits: unknown) => formatNumber(value, language, given(digits)),
    percent: (share: number, digits: unknown) => formatPercent(share, language, given(digits)),
    // French keeps the singular below two.
    plural: (count: number, one: string, many: string) =>
      (language === 'fr' ? count < 2 : count === 1) ? one : many,
    list: (items: unknown[]) => items.join(', '),
    eq: (left: unknown, right: unknown) => left === right,
  };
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
