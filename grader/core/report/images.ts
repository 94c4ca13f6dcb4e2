import { readFileSync, realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import type MarkdownIt from 'markdown-it';
import { isWithin } from '../../node/host/files';

const MEDIA_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.svg', 'image/svg+xml'],
]);

/** Embeds images from the exercise's folder. Any other becomes a link, as a page fetches nothing. */
export function localImages(markdown: MarkdownIt): void {
  const { escapeHtml } = markdown.utils;
  markdown.renderer.rules.image = (tokens, index, _options, { folder }: { folder: string }) => {
    const address = tokens[index].attrGet('src') ?? '';
    const description = escapeHtml(tokens[index].content);
    const data = address.startsWith('data:') ? address : embedded(folder, address);
    if (data) return `<img src="${escapeHtml(data)}" alt="${description}">`;
    const label = description || escapeHtml(address);
    return /^https?:/i.test(address) ? `<a href="${escapeHtml(address)}">${label}</a>` : label;
  };
}

function embedded(folder: string, address: string): string | undefined {
  try {
    const file = realpathSync(join(folder, decodeURIComponent(address)));
    const type = MEDIA_TYPES.get(extname(file).toLowerCase());
    if (!type || !isWithin(realpathSync(folder), file)) return undefined;
    return `data:${type};base64,${readFileSync(file).toString('base64')}`;
  } catch {
    return undefined;
  }
}
