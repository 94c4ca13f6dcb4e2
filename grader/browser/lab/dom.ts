import { foldText } from '../../core/common/text';

/** The part of the page with this `data-part`. Ids are left to the exercises, which links name. */
export function part<T extends HTMLElement = HTMLElement>(
  name: string,
  within: ParentNode = document,
): T {
  return within.querySelector<T>(`[data-part="${name}"]`)!;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), fields);
  made.append(...children);
  return made;
}

export function button(
  label: string,
  onclick: () => void,
  className: string = '',
): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

/** Shows a line of text, or hides its place if there is none. */
export function showText(place: HTMLElement, text: string | false | undefined): void {
  if (place.textContent !== (text || '')) place.textContent = text || '';
  place.hidden = !text;
}

/** Has the browser download a file, named after a title. */
export function saveFile(content: Blob, title: string, extension: string): void {
  const href = URL.createObjectURL(content);
  const name = foldText(title).replaceAll(' ', '-').slice(0, 60) || 'montegrade';
  element('a', { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
