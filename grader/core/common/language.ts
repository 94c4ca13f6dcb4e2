export const languages = ['en', 'fr'] as const;
export type Language = (typeof languages)[number];

/** An instructor's text: one string for every language, or one for each. */
export type Localised = string | Partial<Record<Language, string>>;

export function localise(text: Localised, language: Language): string {
  return typeof text === 'string' ? text : (text[language] ?? text.en ?? text.fr ?? '');
}

const superscripts: Record<string, string> = Object.fromEntries(
  [...'0123456789-'].map((sign, index) => [sign, '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'[index]]),
);

/** A number as a person writes it. Whole numbers keep all their digits. */
export function formatNumber(value: number, language: Language, digits: number = 4): string {
  if (Number.isNaN(value)) return 'NaN';
  const size = Math.abs(value);
  const sign = value < 0 ? '−' : '';
  if (size === Infinity) return `${sign}∞`;
  const text = formatSize(size, digits, language === 'fr' ? '\u202F' : ',');
  return sign + (language === 'fr' ? text.replace('.', ',') : text);
}

function formatSize(size: number, digits: number, thousands: string): string {
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) {
    const [mantissa, exponent] = size.toExponential(digits - 1).split('e');
    const power = [...String(Number(exponent))].map((sign) => superscripts[sign]).join('');
    return `${Number(mantissa)}×10${power}`;
  }
  const rounded = size >= 10 ** digits ? Math.round(size) : Number(size.toPrecision(digits));
  const [whole, fraction] = String(Number.isInteger(size) ? size : rounded).split('.');
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, thousands) : whole;
  return fraction === undefined ? grouped : `${grouped}.${fraction}`;
}

export function formatPercent(share: number, language: Language, digits: number = 3): string {
  return formatNumber(100 * share, language, digits) + (language === 'fr' ? '\u202F%' : '%');
}
