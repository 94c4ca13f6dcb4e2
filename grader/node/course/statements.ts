import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Language } from '../../core/common/language';
import { renderMarkdown, type Statement } from '../../core/report/statement';
import { readTextFile } from '../host/decode-text';
import { isWithin } from '../host/files';

const MEDIA_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.svg', 'image/svg+xml'],
]);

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
    html: renderMarkdown(text, (address) => imageIn(folder, address)),
    language: written === language ? undefined : written,
  };
}

/** An image of the folder, as a data address. */
export function imageIn(folder: string, address: string): string | undefined {
  try {
    const file = realpathSync(join(folder, decodeURIComponent(address)));
    const type = MEDIA_TYPES.get(extname(file).toLowerCase());
    if (!type || !isWithin(realpathSync(folder), file)) return undefined;
    return `data:${type};base64,${readFileSync(file).toString('base64')}`;
  } catch {
    return undefined;
  }
}
