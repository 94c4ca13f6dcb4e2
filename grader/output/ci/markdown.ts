import { inert } from '../../common/text';

// What opens markup anywhere, what turns an address into a link, and what opens a block.
const ACTIVE = /[&<>[\]\\`*_~|$@#\n]|:(?=[^\s\d])|(?<=www)\.|^[-+=\s]|(?<=^\d+)[.)](?!\d)/gi;
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Anyone's text as Markdown that shows that text, on one line, even inside a table or a `<pre>`. */
export function escapeMarkdown(text: string): string {
  return inert(text).replace(ACTIVE, (sign) => NAMED[sign] ?? `&#${sign.charCodeAt(0)};`);
}

export function tableRow(cells: string[]): string {
  return `| ${cells.map(escapeMarkdown).join(' | ')} |`;
}

export function tableHead(cells: string[]): string {
  return `\n${tableRow(cells)}\n|${' --- |'.repeat(cells.length)}`;
}
