import { groupBy } from '../../../../core/common/group-by';
import { foldText } from '../../../../core/common/text';
import { type Attempt, lastAttempt } from '../../submissions/attempts';
import type { HandIn, Sorting, SortingContext } from '../../submissions/submission';
import { isFolder, type Item, peek } from '../../submissions/tree';

// `4411-882 - Ada Example - Oct 4, 2026 926 PM`, then ` - ` and a file's name if it has no folders.
const attemptName =
  /^(?<id>\d+)-\d+ ?- (?<person>.+?) - (?<date>[^-]*\d[^-]*\b\d{4}\b[^-]*\d[^-]*?)(?: - (?<fileName>.+))?$/s;

// How each month's name starts, in English and French.
const months = 'jan fe mar a[pv]r ma[yi] jui?n jui?l a(?:ug|ou) sep oct nov dec'.split(' ');

export function sortBrightspace(items: Item[], { say }: SortingContext): Sorting | undefined {
  const named = items.flatMap((item) => {
    const parts = attemptName.exec(item.name)?.groups;
    if (!parts) return [];
    const { id, person, date, fileName } = parts;
    const files = fileName ? [{ ...item, name: fileName }] : isFolder(item) ? peek(item) : [item];
    return [{ id, person, date, files }];
  });
  if (named.length === 0) return undefined;

  const owners = groupBy(named, ({ id, person }) => `${id}/${person}`);
  const handIns = [...owners.values()].map((own): HandIn => {
    const attempts = [...groupBy(own, ({ date }) => date)].map(([date, parts]): Attempt => {
      const files = parts.flatMap((part) => part.files);
      const hasTypedAnswer = files.some(({ name }) => /\.html?$/i.test(name));
      return { time: parseTime(date), label: date, items: files, hasTypedAnswer };
    });
    const { id, person } = own[0];
    const { login, name = person } = /^(?<login>.+?) - (?<name>.+)$/s.exec(person)?.groups ?? {};
    return { id, name, login, ...lastAttempt(attempts, say) };
  });
  const rest = items.filter(({ name }) => name !== 'index.html' && !attemptName.test(name));
  return { layout: 'brightspace', handIns, rest };
}

/** Reads `Oct 4, 2026 926 PM`, with the time also as `9:26 PM` or `9_26 PM`, or `4 oct. 2026 21h26`. */
function parseTime(text: string): string | undefined {
  const parts =
    /^(?<date>.+?) (?<year>\d{4}) (?:a |at )?(?<hour>\d\d?) ?h? ?(?<minute>\d\d)(?: ?(?<half>[ap]) ?m)?\b/.exec(
      foldText(text),
    )?.groups;
  if (!parts) return undefined;
  const { date, year, minute, half } = parts;
  const month = 1 + months.findIndex((start) => new RegExp(String.raw`\b${start}`).test(date));
  const day = Number(/\d+/.exec(date)?.[0]);
  const hour = half ? (Number(parts.hour) % 12) + (half === 'p' ? 12 : 0) : Number(parts.hour);
  if (month === 0 || !(day <= 31) || hour > 23) return undefined;
  const padded = (value: number): string => String(value).padStart(2, '0');
  return `${year}-${padded(month)}-${padded(day)}T${padded(hour)}:${minute}:00`;
}
