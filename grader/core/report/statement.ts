import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { readTextFile } from '../../node/host/decode-text';
import type { Language } from '../common/language';
import { formulas } from './formulas';
import { localImages } from './images';

// The page's own headings go down to the third level.
const HEADINGS_BELOW = 3;

export interface Statement {
  html: string;
  /** Only if it is not the page's. */
  language?: string;
}

/** The file of the statement in this language, or else in the nearest one that the exercise has. */
export function statementFile(folder: string, language: Language): string | undefined {
  const present = readdirSync(folder).filter((name) => /^statement(\.[\w-]+)?\.md$/.test(name));
  const preferred = [`statement.${language}.md`, 'statement.en.md', 'statement.md'];
  return preferred.find((file) => present.includes(file)) ?? present.sort()[0];
}

export function statementOf(folder: string, language: Language): Statement | undefined {
  const name = statementFile(folder, language);
  if (name === undefined) return undefined;
  const text = readTextFile(join(folder, name));
  const written = /^statement\.(.+)\.md$/.exec(name)?.[1];
  return {
    html: renderMarkdown(text, folder),
    language: written === language ? undefined : written,
  };
}

let markdown: MarkdownIt | undefined;

export function renderMarkdown(text: string, folder: string): string {
  markdown ??= new MarkdownIt({ html: false }).use(formulas).use(localImages);
  const environment = { folder };
  const tokens = markdown.parse(text, environment);
  const headings = tokens.filter((token) => token.type.startsWith('heading_'));
  const highest = Math.min(...headings.map((token) => Number(token.tag[1])));
  for (const token of headings)
    token.tag = `h${Math.min(6, Number(token.tag[1]) - highest + HEADINGS_BELOW + 1)}`;
  return markdown.renderer.render(tokens, markdown.options, environment);
}
