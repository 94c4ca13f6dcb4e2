import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { UsageError } from '../../core/common/errors';
import { FORMULA_STYLES, type Templates } from '../../core/report/templates';
import { readTextFile } from './decode-text';
import { packageRoot } from './files';
import { preparedFrom } from './wording';

export const PAGE_FOLDERS = ['pages', 'partials', 'charts', 'styles', 'scripts'];

// A whole copy of the templates of release 1.0.0 has these, each with this text. They cannot read
// today's data or reach the review's server, so the built-in ones are used.
const RELEASED_REVIEW_FILES = [
  ['scripts/review.js', 'new Overrides('],
  ['scripts/review-overrides.js', 'window.Overrides'],
  ['styles/review.css', '#scores td'],
];

/** A file of `templateFolder` replaces the built-in one of the same path. */
export function loadTemplates(templateFolder?: string): Templates {
  const own = templateFolder === undefined ? new Map<string, string>() : ownFiles(templateFolder);
  const files = new Map([
    [FORMULA_STYLES, formulaStyles()],
    // The build bundles the pages' scripts into dist/scripts.
    ...readTemplates(join(packageRoot, 'dist')),
    ...readTemplates(join(packageRoot, 'templates')),
    ...own,
  ]);
  return {
    files: Object.fromEntries(files),
    compiled: Object.fromEntries([...files].map(([path, text]) => [path, preparedFrom(text)])),
    ownFolder: own.size > 0 ? templateFolder : undefined,
  };
}

/** Parsed at once, so that a slip shows before the class is graded. */
function ownFiles(folder: string): Map<string, string> {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new UsageError('report.noTemplateFolder', { folder });
  const files = readTemplates(folder);
  for (const [path, sign] of RELEASED_REVIEW_FILES)
    if (files.get(path)?.includes(sign)) files.delete(path);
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

/** The rules that Temml's output relies on, less the font that they would fetch. */
function formulaStyles(): string {
  return readFileSync(require.resolve('temml/dist/Temml-Local.css'), 'utf8')
    .replace(/\/\*[^]*?\*\/|@font-face\s*\{[^}]*\}/g, '')
    .replace(/\s+/g, ' ');
}
