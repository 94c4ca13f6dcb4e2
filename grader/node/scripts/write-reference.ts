// `npm run docs`: fills the generated parts of docs/reference.md from `--help` and the schemas, and
// keeps the rest of the page. Given a path, it writes the page there instead.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../host/files';

/** The keywords of JSON Schema that the page shows. */
interface Schema {
  description?: string;
  type?: string | string[];
  enum?: string[];
  const?: unknown;
  $ref?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  maxItems?: number;
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  definitions?: Record<string, Schema>;
}

type Row = string[];

const code = (text: unknown): string => `\`${String(text)}\``;
const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

function table(header: Row, rows: Row[]): string {
  // Markdown would take a bar for the end of a cell, and `<name>` outside code for a tag.
  const escape = (cell: string): string =>
    cell.replace(/`[^`]*`|</g, (part) => (part === '<' ? '&lt;' : part)).replaceAll('|', '\\|');
  const line = (row: Row): string => `| ${row.map(escape).join(' | ')} |`;
  const lines = [header, header.map(() => '---'), ...rows].map(line);
  return ['<!-- prettier-ignore -->', ...lines].join('\n');
}

/** The terms under one heading of a command's `--help`, each with its description. */
function helpEntries(command: string[], heading: string): Row[] {
  const main = join(packageRoot, 'dist', 'cli', 'main.js');
  const help = execFileSync(process.execPath, [main, ...command, '--help'], { encoding: 'utf8' });
  const [section] = help.split(`${heading}:\n`)[1].split('\n\n');
  const entries = section.replace(/\n {3,}/g, ' ').trim();
  return entries.split('\n').map((entry) => entry.trim().split(/ {2,}/));
}

function commandsAndFlags(): string {
  const commands = helpEntries([], 'Commands').filter(([usage]) => !usage.startsWith('help'));
  // A flag that means the same to several commands gets one row.
  const flags = new Map<string, { flag: string; meaning: string; names: string[] }>();
  for (const [usage] of commands) {
    const [name] = usage.split(' ');
    for (const [flag, meaning] of helpEntries([name], 'Options')) {
      if (flag.endsWith('--help')) continue;
      const names = flags.get(flag + meaning)?.names ?? [];
      flags.set(flag + meaning, { flag, meaning, names: [...names, name] });
    }
  }
  const commandRows = commands.map(([usage, meaning]) => [
    code(usage.replace(' [options]', '')),
    sentence(meaning),
  ]);
  const flagRows = [...flags.values()]
    .sort((left, right) => left.flag.localeCompare(right.flag, 'en'))
    .map(({ flag, meaning, names }) => [code(flag), meaning, names.join(', ')]);
  return [
    table(['Command', 'What it does'], commandRows),
    '### Flags',
    table(['Flag', 'Meaning', 'Commands'], flagRows),
  ].join('\n\n');
}

const isTranslated = (schema: Schema): boolean => schema.properties?.en !== undefined;

/** What a field may hold, in a few words. */
function valueOf(schema: Schema): string {
  if (schema.$ref?.startsWith('#/properties/'))
    return `objects as in ${code(schema.$ref.split('/')[2])}`;
  if (schema.$ref) {
    const name = schema.$ref.split('/').at(-1)!;
    return `[${name}](#the-${name}-object)`;
  }
  if ('const' in schema) return code(schema.const);
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (isTranslated(schema)) return 'string, or `{ en, fr }`';
  const bounds = Object.entries({
    '≥': schema.minimum,
    '>': schema.exclusiveMinimum,
    '≤': schema.maximum,
    '<': schema.exclusiveMaximum,
    'length ≤': schema.maxItems,
  })
    .filter(([, bound]) => bound !== undefined)
    .map(([sign, bound]) => `${sign} ${bound!.toLocaleString('en')}`);
  const type = schema.items
    ? `list of ${valueOf(schema.items)}`
    : [schema.type].flat().join(' or ');
  return [type, ...bounds].join(', ');
}

/** A row for each field of an object, and for the fields within those. */
function fieldRows(schema: Schema, prefix = ''): Row[] {
  if (schema.items) return fieldRows(schema.items, prefix.replace(/\.$/, '[].'));
  if (isTranslated(schema)) return [];
  if (typeof schema.additionalProperties === 'object')
    return fieldRows(schema.additionalProperties, `${prefix}NAME.`);
  return Object.entries(schema.properties ?? {})
    .filter(([name]) => name !== '$schema')
    .flatMap(([name, field]) => {
      const path = prefix + name;
      if (!field.description) throw new Error(`Give ${path} a description in its schema.`);
      const label = schema.required?.includes(name) ? `**${code(path)}**` : code(path);
      return [[label, valueOf(field), field.description], ...fieldRows(field, `${path}.`)];
    });
}

function fieldsOf(name: string): string {
  const file = join(packageRoot, 'grader', 'schemas', `${name}.schema.json`);
  const schema = JSON.parse(readFileSync(file, 'utf8')) as Schema;
  const tableOf = (object: Schema): string =>
    table(['Field', 'Value', 'Meaning'], fieldRows(object));
  const definitions = Object.entries(schema.definitions ?? {}).map(
    ([term, object]) => `### The ${term} object\n\n${tableOf(object)}`,
  );
  return [tableOf(schema), ...definitions].join('\n\n');
}

const GENERATED_PART = /(<!-- generated from (\S+) -->)[^]*?(<!-- end of generated part -->)/g;

const page = join(packageRoot, 'docs', 'reference.md');
const filled = readFileSync(page, 'utf8').replace(
  GENERATED_PART,
  (_, start: string, source: string, end: string) => {
    const part = source === 'help' ? commandsAndFlags() : fieldsOf(source.split('.')[0]);
    return [start, part, end].join('\n\n');
  },
);
writeFileSync(process.argv[2] ?? page, filled);
