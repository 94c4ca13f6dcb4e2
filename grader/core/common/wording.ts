import Handlebars from 'handlebars';
import type { PhraseData } from './errors';
import { formatNumber, formatPercent, type Language, localise, type Localised } from './language';

/** Gives the phrase `topic.name`, from templates/wording/topic.yaml, as plain unescaped text. */
export interface Say {
  (phraseId: string, data?: PhraseData): string;
  readonly language: Language;
}

/** An instructor's own words, or one of our phrases. A phrase quotes either with `{{worded name}}`. */
export type Text = Localised | { phrase: string; data?: PhraseData };

/** The phrases of one file of templates/wording, by name. */
export type Topic = Record<string, Localised | undefined>;

/** Each topic is read when one of its phrases is first needed. */
export function wordingOf(language: Language, readTopic: (topic: string) => Topic): Say {
  const engine = Handlebars.create();
  engine.registerHelper(phraseHelpers(language));
  engine.registerHelper('worded', (text: Text) =>
    typeof text === 'object' && 'phrase' in text
      ? say(text.phrase, text.data)
      : localise(text, language),
  );
  const topics = new Map<string, Topic>();
  const phrases = new Map<string, (data: PhraseData) => string>();

  function compile(phraseId: string): (data: PhraseData) => string {
    const topic = phraseId.slice(0, phraseId.indexOf('.'));
    if (!topics.has(topic)) topics.set(topic, readTopic(topic));
    const phrase = topics.get(topic)?.[phraseId.slice(topic.length + 1)];
    if (phrase === undefined) throw new Error(`templates/wording has no phrase "${phraseId}"`);
    const text = localise(phrase, language).trim();
    return text.includes('{{') ? engine.compile(text, { noEscape: true }) : () => text;
  }

  function say(phraseId: string, data: PhraseData = {}): string {
    const phrase = phrases.get(phraseId) ?? compile(phraseId);
    phrases.set(phraseId, phrase);
    return phrase(data);
  }
  return Object.assign(say, { language });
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
