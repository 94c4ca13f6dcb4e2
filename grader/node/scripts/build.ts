// The last step of `npm run build`: work that is the same in every run, and would slow each start.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone';
import Handlebars from 'handlebars';
import { CODE_DIGEST_FILE } from '../host/cache';
import { parseYaml } from '../host/decode-text';
import { digestOfFolder } from '../../core/common/digest';
import { packageRoot, writeWhole } from '../host/files';
import { PREPARED_FILE, preparedFrom } from '../../core/common/wording';
import { SCHEMA_NAMES, VALIDATORS_FILE } from '../course/read-config';
import { COMPILE_OPTIONS, readTemplates } from '../../core/report/templates';

function compiledTemplates(): string {
  const folder = join(packageRoot, 'templates');
  const templates = [...readTemplates(folder)]
    .filter(([path]) => path.endsWith('.hbs'))
    .map(([, text]) => [text, Handlebars.precompile(text, COMPILE_OPTIONS)]);
  const wording = readdirSync(join(folder, 'wording'))
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => readFileSync(join(folder, 'wording', name), 'utf8'))
    .map((text) => [text, preparedFrom(text) ?? JSON.stringify(parseYaml(text))]);
  return JSON.stringify([...templates, ...wording]);
}

function compiledSchemas(): string {
  // With `verbose`, an error holds the value and the fields that were allowed.
  const ajv = new Ajv({ verbose: true, allowUnionTypes: true, code: { source: true } });
  for (const name of SCHEMA_NAMES.filter((one) => !one.includes('#'))) {
    const file = join(packageRoot, 'grader', 'schemas', `${name}.schema.json`);
    ajv.addSchema(JSON.parse(readFileSync(file, 'utf8')) as object, name);
  }
  return standaloneCode(ajv, Object.fromEntries(SCHEMA_NAMES.map((name) => [name, name])));
}

writeWhole(PREPARED_FILE, compiledTemplates());
writeWhole(VALIDATORS_FILE, compiledSchemas());
writeWhole(CODE_DIGEST_FILE, digestOfFolder(join(packageRoot, 'dist'), /\.js$/));
