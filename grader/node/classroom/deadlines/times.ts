import { foldText } from '../../../core/common/text';

type Luxon = typeof import('luxon');

// eslint-disable-next-line @typescript-eslint/no-require-imports -- a handout does not install it
export const luxon = (): Luxon => require('luxon') as Luxon;

/**
 * What a written time may mean, in milliseconds since 1970. The two ends differ for a date with no
 * time of day, and in the hour that comes twice when the clocks go back.
 */
export interface TimeRange {
  earliest: number;
  latest: number;
}

export type TimeProblem = 'unreadable' | 'ambiguous';

export type DateOrder = 'day-first' | 'month-first';

// How each month's name starts, in English and French.
const MONTHS = 'jan fe[bv] mar(?!di) a[pv]r ma[yi] jui?n jui?l a(?:ug|ou) sep oct nov dec'.split(
  ' ',
);

const CLOCK =
  /(?<![\d:+])(?<hour>\d\d?)(?: ?[:h] ?(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)?|(?= ?[ap]\.?m\b)| ?h\b)(?: ?(?<half>[ap])\.? ?m\b\.?)?(?: ?(?<offset>(?:utc|gmt)? ?[-+]\d\d?(?::?\d\d)?|z\b|utc\b|gmt\b))?/i;

// The words that may stand beside a date. Any other, such as EST, could change its meaning.
const FILLER =
  /\b(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:lun|mercre|jeu|vendre|same|mar(?=di))(?:di)?|dimanche|at|a|le|of|t)\b|(?<=\d)(?:st|nd|rd|th|er|t)\b/g;

/**
 * Reads a time as an LMS, a spreadsheet or a person writes it. `zone` applies if it names none, and
 * `order` if its day could be its month.
 */
export function readTime(
  written: string,
  zone: string,
  order?: DateOrder,
): TimeRange | TimeProblem {
  const { clock, dateText } = splitClock(written);
  const reading = readDate(dateText, order);
  if (typeof reading === 'string') return reading;
  const date = { year: reading.year, month: reading.month, day: reading.day };
  const { DateTime } = luxon();
  if (!clock) {
    const day = DateTime.fromObject(date, { zone });
    if (!day.isValid) return 'unreadable';
    return { earliest: day.toMillis(), latest: day.endOf('day').startOf('minute').toMillis() };
  }
  const { hour, minute = '0', second = '0', half, offset } = clock.groups!;
  if (half && Number(hour) > 12) return 'unreadable';
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const time = DateTime.fromObject(
    { ...date, hour: hours, minute: Number(minute), second: Number(second) },
    { zone: offset ? zoneOfOffset(offset) : zone },
  );
  if (!time.isValid) return 'unreadable';
  // The clocks skipped this time, so it was not read from a clock of this zone.
  if (time.hour !== hours % 24) return 'ambiguous';
  const meanings = time.getPossibleOffsets().map((one) => one.toMillis());
  return { earliest: Math.min(...meanings), latest: Math.max(...meanings) };
}

function splitClock(written: string): { clock: RegExpExecArray | null; dateText: string } {
  const text = withoutSerial(written).normalize('NFKC').replace(/\s+/g, ' ').replace('−', '-');
  const clock = CLOCK.exec(text);
  return { clock, dateText: clock ? text.replace(clock[0], ' ') : text };
}

/** The order that a column's dates show, as `25/10/2026` does. Nothing if they show none, or both. */
export function dateOrderOf(column: readonly (string | undefined)[]): DateOrder | undefined {
  const shown = new Set(
    column.flatMap((written = '') => {
      const date = readDate(splitClock(written).dateText);
      return typeof date === 'string' || date.month > 12 || date.day > 31 ? [] : (date.shows ?? []);
    }),
  );
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** A date whose cell has lost its format is a count of days. Only those of 2009 to 2063 are taken. */
function withoutSerial(text: string): string {
  if (!/^[45]\d{4}(?:[.,]\d+)?$/.test(text)) return text;
  const seconds = Math.round(Number(text.replace(',', '.')) * 86_400);
  const time = new Date(Date.UTC(1899, 11, 30) + 1000 * seconds).toISOString();
  return time.slice(0, /[.,]/.test(text) ? 19 : 10);
}

/** The zone that a time states by its offset, if it does. */
export function statedZone(written: string): string | undefined {
  const offset = CLOCK.exec(written)?.groups?.offset;
  return offset && zoneOfOffset(offset);
}

function zoneOfOffset(offset: string): string {
  const { hours, minutes = '00' } =
    /(?<hours>[-+]\d\d??):?(?<minutes>\d\d)?$/.exec(offset.replace(/(?<=[-+]\d\d)$/, '00'))
      ?.groups ?? {};
  return hours ? `UTC${hours}:${minutes}` : 'UTC';
}

function readDate(
  text: string,
  order?: DateOrder,
): { year: number; month: number; day: number; shows?: DateOrder } | TimeProblem {
  const bare = foldText(text).replace(FILLER, ' ');
  const numbers = bare.match(/\d+/g) ?? [];
  const words = bare.match(/\p{L}+/gu) ?? [];
  const yearAt = numbers.findIndex((digits) => digits.length === 4);
  const others = numbers.filter((_, at) => at !== yearAt).map(Number);
  if (numbers.length + words.length !== 3 || words.length > 1) return 'unreadable';
  // With a year of two digits, any of the numbers could be the year.
  if (yearAt < 0) return 'ambiguous';
  const year = Number(numbers[yearAt]);
  const [first, second] = others;
  if (words.length === 1) {
    const month = 1 + MONTHS.findIndex((start) => new RegExp(`^${start}`).test(words[0]!));
    return { year, month, day: first };
  }
  if (yearAt === 0 || first === second) return { year, month: first, day: second };
  const shows = second > 12 ? 'month-first' : first > 12 ? 'day-first' : undefined;
  if ((shows ?? order) === 'month-first') return { year, month: first, day: second, shows };
  return (shows ?? order) ? { year, month: second, day: first, shows } : 'ambiguous';
}

/** As ISO 8601, on the clock of the zone and with its offset. */
export function isoTime(time: number, zone: string): string {
  return luxon().DateTime.fromMillis(time, { zone }).toFormat("yyyy-MM-dd'T'HH:mm:ssZZ", {
    locale: 'en-US',
  });
}
