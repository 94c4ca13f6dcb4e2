export const languages = ['en', 'fr'] as const;
export type Language = (typeof languages)[number];

/** An instructor's text: one string for every language, or one for each. */
export type Localised = string | Partial<Record<Language, string>>;

export function localise(text: Localised, language: Language): string {
  return typeof text === 'string' ? text : (text[language] ?? text.en ?? text.fr ?? '');
}
