import type { Decision } from '../../core/overrides/rows';
import { markText } from '../../core/overrides/typed-decision';
import type { Phrase, PHRASE_FIELDS, ReviewData } from '../../core/report/review/review-data';
import { ReviewedClass } from '../../core/report/review/reviewed-class';

// The page's data, and how its parts are made. Everyone's text goes in as text, never as markup.

export const byId = <T extends HTMLElement = HTMLElement>(id: string): T =>
  document.getElementById(id) as T;

export const data: ReviewData = JSON.parse(byId('data').textContent!);
export const reviewed = new ReviewedClass(data);

type Fields = Partial<Record<(typeof PHRASE_FIELDS)[number], string | number>>;

export function phrase(name: Phrase, fields: Fields = {}): string {
  return data.phrases[name].replace(/\{(\w+)\}/g, (_, field: keyof Fields) =>
    String(fields[field]),
  );
}

type Child = Node | string | false | undefined;

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: string | Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  Object.assign(made, typeof fields === 'string' ? { className: fields } : fields);
  if (children.length > 0) fill(made, ...children);
  return made;
}

export function button(
  className: string,
  onclick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  return make('button', { type: 'button', className, onclick }, ...children);
}

export const key = (name: string): HTMLElement => make('kbd', {}, name);

/** Marks one of a list's buttons as the current one, and makes it the list's one stop of the Tab key. */
export function markCurrent(buttons: HTMLElement[], index: number): void {
  buttons.forEach((one, at) => {
    if (one.ariaCurrent === String(at === index)) return;
    one.ariaCurrent = String(at === index);
    one.tabIndex = at === index ? 0 : -1;
  });
}

const numbers = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 2 });

export function formatMark({ score, excused }: { score: number | null; excused?: true }): string {
  return excused ? 'EX' : score === null ? '?' : numbers.format(score);
}

/** Rows in words, with their markers. */
export function describe(rows: readonly Decision[]): string {
  if (rows.length === 0) return phrase('blank');
  const parts = [markText(rows), ...rows.flatMap(({ chosenFile, reason }) => [chosenFile, reason])];
  const text = parts.filter(Boolean).join(' · ') || phrase('reviewed');
  return [text, markersOf(rows)].filter(Boolean).join(', ');
}

export function markersOf(rows: readonly Decision[]): string {
  const names = [...new Set(rows.flatMap(({ marker }) => marker || []))];
  return names.length > 0 ? phrase('by', { name: names.join(', ') }) : '';
}
