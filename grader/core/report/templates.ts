import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import Handlebars from 'handlebars';
import { readTextFile } from '../../node/host/decode-text';
import { UsageError } from '../common/errors';
import { packageRoot } from '../../node/host/files';
import { phraseHelpers, preparedFrom, type Say } from '../common/wording';

/** Fills `pages/<page>.hbs`. */
export type Render = (page: string, data: object) => string;

export const PAGE_FOLDERS = ['pages', 'partials', 'charts', 'styles', 'scripts'];

// Indenting a partial would also indent the code and the output that it shows.
export const COMPILE_OPTIONS = { preventIndent: true };

/** A file of `templateFolder` replaces the built-in one of the same path. */
export function loadTemplates(say: Say, templateFolder?: string): Render {
  const own = templateFolder === undefined ? new Map<string, string>() : ownFiles(templateFolder);
  const sources = new Map([...readTemplates(join(packageRoot, 'templates')), ...own]);
  const engine = Handlebars.create();

  function source(path: string): string {
    const text = sources.get(path);
    if (text === undefined) throw new Error(`no file ${path}`);
    return text;
  }
  const helpers: Handlebars.HelperDeclareSpec = {
    ...phraseHelpers(say.language),
    say: (key: string, { hash }: Handlebars.HelperOptions) => say(key, hash),
    include: (path: string) => new Handlebars.SafeString(source(path)),
    digest: (path: string) => createHash('sha256').update(source(path)).digest('base64'),
  };
  engine.registerHelper(helpers);

  for (const [path, text] of sources) {
    if (!path.endsWith('.hbs')) continue;
    const code = preparedFrom(text);
    const template = code
      ? engine.template(runInThisContext(`(${code})`))
      : engine.compile(text, COMPILE_OPTIONS);
    engine.registerPartial(path.slice(0, -'.hbs'.length), template);
  }

  return (page, data) => {
    try {
      const fill = engine.partials[`pages/${page}`] as Handlebars.TemplateDelegate;
      return fill({ language: say.language, ...data });
    } catch (error) {
      if (own.size === 0 || error instanceof UsageError) throw error;
      const reason = (error as Error).message;
      throw new UsageError('report.templateFailed', { folder: templateFolder, reason });
    }
  };
}

/** Parsed at once, so that a slip shows before the class is graded. */
function ownFiles(folder: string): Map<string, string> {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new UsageError('report.noTemplateFolder', { folder });
  const files = readTemplates(folder);
  for (const [path, text] of files) {
    try {
      if (path.endsWith('.hbs')) Handlebars.parse(text);
    } catch (error) {
      const reason = (error as Error).message;
      throw new UsageError('report.templateSyntax', { file: join(folder, path), reason });
    }
  }
  return files;
}

export function readTemplates(root: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const folder of PAGE_FOLDERS.filter((name) => existsSync(join(root, name))))
    for (const name of readdirSync(join(root, folder))) {
      if (!/^[^.].*\.(hbs|css|js|svg|html)$/.test(name)) continue;
      // A browser reads CRLF as LF, and the digest of a script must be of what it reads.
      files.set(`${folder}/${name}`, readTextFile(join(root, folder, name)));
    }
  return files;
}
