import MarkdownIt from 'markdown-it';
import { formulas } from './formulas';

// The page's own headings go down to the third level.
const HEADINGS_BELOW = 3;

export interface Statement {
  html: string;
  /** Only if it is not the page's. */
  language?: string;
}

/** Gives the data address of an image that a text names, if it may be shown. */
export type ReadImage = (address: string) => string | undefined;

let markdown: MarkdownIt | undefined;

export function renderMarkdown(text: string, readImage: ReadImage): string {
  markdown ??= new MarkdownIt({ html: false }).use(formulas).use(localImages);
  const environment = { readImage };
  const tokens = markdown.parse(text, environment);
  const headings = tokens.filter((token) => token.type.startsWith('heading_'));
  const highest = Math.min(...headings.map((token) => Number(token.tag[1])));
  for (const token of headings)
    token.tag = `h${Math.min(6, Number(token.tag[1]) - highest + HEADINGS_BELOW + 1)}`;
  return markdown.renderer.render(tokens, markdown.options, environment);
}

/** Embeds the images that can be read. Any other becomes a link, as a page fetches nothing. */
function localImages(markdown: MarkdownIt): void {
  const { escapeHtml } = markdown.utils;
  markdown.renderer.rules.image = (
    tokens,
    index,
    _options,
    { readImage }: { readImage: ReadImage },
  ) => {
    const address = tokens[index].attrGet('src') ?? '';
    const description = escapeHtml(tokens[index].content);
    const data = address.startsWith('data:') ? address : readImage(address);
    if (data) return `<img src="${escapeHtml(data)}" alt="${description}">`;
    const label = description || escapeHtml(address);
    return /^https?:/i.test(address) ? `<a href="${escapeHtml(address)}">${label}</a>` : label;
  };
}
