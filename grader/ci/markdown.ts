import { inert } from '../system/inert';

// What opens markup anywhere, what turns an address into a link, and what opens a block.
const ACTIVE = /[&<>[\]\\`*_~|$@#\n]|:(?=\S)|(?<=www)\.|^[-+=\s]|(?<=^\d+)[.)]/gi;

/** Anyone's text as Markdown that shows that text, on one line, even inside a table or a `<pre>`. */
export function escapeMarkdown(text: string): string {
  return inert(text).replace(ACTIVE, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function tableRow(cells: string[]): string {
  return `| ${cells.map(escapeMarkdown).join(' | ')} |`;
}

export function tableHead(cells: string[]): string {
  return `\n${tableRow(cells)}\n|${' --- |'.repeat(cells.length)}`;
}
