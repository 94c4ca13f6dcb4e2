// The last step of `npm run build`. See grader/wording/prepared.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { parse } from 'yaml';
import { packageRoot } from '../system/package-root';
import { writeWhole } from '../system/write-file';
import { PREPARED_FILE, preparedFrom } from '../wording/prepared';
import { COMPILE_OPTIONS, readTemplates } from './templates';

const folder = join(packageRoot, 'templates');
const templates = [...readTemplates(folder)]
  .filter(([path]) => path.endsWith('.hbs'))
  .map(([, text]) => [text, Handlebars.precompile(text, COMPILE_OPTIONS)]);
const wording = readdirSync(join(folder, 'wording'))
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => readFileSync(join(folder, 'wording', name), 'utf8'))
  .map((text) => [text, preparedFrom(text) ?? JSON.stringify(parse(text))]);
writeWhole(PREPARED_FILE, JSON.stringify([...templates, ...wording]));
