// Work that is the same in every run, and would slow each start.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import standaloneCode from 'ajv/dist/standalone';
import Handlebars from 'handlebars';
import { COMPILE_OPTIONS } from '../../core/report/templates';
import { SCHEMA_NAMES } from '../course/read-config';
import { parseYaml } from '../host/decode-text';
import { packageRoot } from '../host/files';
import { readTemplates } from '../host/templates';

export function compiledTemplates(): string {
  const folder = join(packageRoot, 'templates');
  const templates = [...readTemplates(folder)]
    .filter(([path]) => path.endsWith('.hbs'))
    .map(([, text]) => [text, Handlebars.precompile(text, COMPILE_OPTIONS)]);
  const wording = readdirSync(join(folder, 'wording'))
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => readFileSync(join(folder, 'wording', name), 'utf8'))
    .map((text) => [text, JSON.stringify(parseYaml(text))]);
  return JSON.stringify([...templates, ...wording]);
}

export function compiledSchemas(): string {
  // With `verbose`, an error holds the value and the fields that were allowed.
  const ajv = new Ajv({ verbose: true, allowUnionTypes: true, code: { source: true } });
  for (const name of SCHEMA_NAMES.filter((one) => !one.includes('#'))) {
    const file = join(packageRoot, 'grader', 'schemas', `${name}.schema.json`);
    ajv.addSchema(JSON.parse(readFileSync(file, 'utf8')) as object, name);
  }
  return standaloneCode(ajv, Object.fromEntries(SCHEMA_NAMES.map((name) => [name, name])));
}
