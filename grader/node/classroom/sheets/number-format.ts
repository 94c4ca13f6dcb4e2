/** Spreadsheets show 15 digits, which hides the noise of floating point. */
export const numberText = (value: number): string => String(Number(value.toPrecision(15)));

/** The text of a number in a cell with this .xlsx format code. `epoch` is the time of day 0. */
export function formatted(value: number, code: string, epoch: number): string {
  const format = code.replace(/"[^"]*"|\[[^[\]]*]|[\\_*]./g, '');
  if (format.includes('%')) return `${numberText(100 * value)}%`;
  if (!/[dy]/i.test(format) || /^(?:general|standard)$/i.test(format)) {
    return idOrNumber(value, digitsInPattern(value, code));
  }
  const time = new Date(epoch + Math.round(value * 86_400) * 1000).toISOString();
  return Number.isInteger(value) && !/h/i.test(format) ? time.slice(0, 10) : time.slice(0, 19);
}

/**
 * An id may be a whole number that is shown with zeros or letters in front, or in dashed parts.
 * Any other number is given bare, without its unit or its separator of thousands.
 */
export function idOrNumber(value: number, shown: string): string {
  const isId =
    Number.isInteger(value) &&
    /\d/.test(shown) &&
    /^(?:0\d|\p{L}|\d+[-/]\d|\d{4,}\p{L}$)/u.test(shown) &&
    !/\d[.,]\d/.test(shown) &&
    shown.match(/\d/g)!.join('').includes(String(value));
  return isId ? shown : numberText(value);
}

/** A whole number in a format such as `"S"0000` or `000-000`. Empty for any other format. */
function digitsInPattern(value: number, code: string): string {
  const all: string[] = code.match(/"[^"]*"|\[[^[\]]*]|[\\_*].|general|./gi) ?? [];
  // The part before a semicolon is for positive numbers.
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  const isDigit = (token: string): boolean => /^(?:[0#]|general)$/i.test(token);
  const first = tokens.findIndex(isDigit);
  if (first < 0 || tokens.some((token) => /^[.,?E]$/.test(token))) return '';
  const digits = [...String(value)];
  const texts = tokens.toReversed().map((token, fromEnd) => {
    if (!isDigit(token)) return /^[[_*]/.test(token) ? '' : token.replace(/^\\|"/g, '');
    const taken = digits.splice(fromEnd === tokens.length - 1 - first ? 0 : -1).join('');
    return taken || (token === '0' ? '0' : '');
  });
  return texts.reverse().join('').trim();
}
