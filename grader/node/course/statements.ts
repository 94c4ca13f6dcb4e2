import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import { UsageError } from '../../core/common/errors';
import type { Exercise } from '../../core/common/exercise';
import type { Language } from '../../core/common/language';
import { renderMarkdown, type Statement } from '../../core/report/statement';
import { readTextFile } from '../host/decode-text';
import { isWithin, packageRoot } from '../host/files';

export const MEDIA_TYPES = new Map([
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.svg', 'image/svg+xml'],
]);

/** A worked solution is written and chosen as a statement is, in the reference's folder. */
type Stem = 'statement' | 'worked';

/** The file of the statement in this language, or else in the nearest one that the exercise has. */
export function statementFile(
  folder: string,
  language: Language,
  stem: Stem = 'statement',
): string | undefined {
  const present = readdirSync(folder).filter((name) =>
    new RegExp(`^${stem}(\\.[\\w-]+)?\\.md$`).test(name),
  );
  const preferred = [`${stem}.${language}.md`, `${stem}.en.md`, `${stem}.md`];
  return preferred.find((file) => present.includes(file)) ?? present.sort()[0];
}

export function statementOf(
  folder: string,
  language: Language,
  stem: Stem = 'statement',
): Statement | undefined {
  const name = statementFile(folder, language, stem);
  if (name === undefined) return undefined;
  const text = readTextFile(join(folder, name));
  const written = /\.(.+)\.md$/.exec(name)?.[1];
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

/** A file of the exercise's folder, if it is there. */
export function exerciseText({ folder }: Exercise, name: string): string | undefined {
  return existsSync(join(folder, name)) ? readTextFile(join(folder, name)) : undefined;
}

export function starterOf(exercise: Exercise): string {
  const text = exerciseText(exercise, 'starter.ts');
  if (text !== undefined) return text;
  throw new UsageError('handout.noFile', {
    id: exercise.id,
    file: join(exercise.folder, 'starter.ts'),
  });
}

/** TypeScript for those who know R or Python, in Markdown. */
export function phrasebookIn(language: Language): string {
  return readTextFile(join(packageRoot, 'templates', 'handout', `phrasebook.${language}.md`));
}
