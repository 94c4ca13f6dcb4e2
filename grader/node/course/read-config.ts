import { join } from 'node:path';
import type { ErrorObject, ValidateFunction } from 'ajv';
import { UsageError } from '../../core/common/errors';
import { likelyMeant } from '../../core/common/text';
import { parseYaml, readTextFile } from '../host/decode-text';
import { packageRoot } from '../host/files';

/** Reads and validates a JSON or YAML file, in whatever encoding an editor saved it. */
export function readConfig<T>(schema: SchemaName, file: string): T {
  const value = parseConfig(readText(file), file);
  validate(schema, value, file);
  return value as T;
}

export function readText(file: string): string {
  try {
    return readTextFile(file);
  } catch (error) {
    throw new UsageError('config.unreadable', {
      file,
      code: (error as NodeJS.ErrnoException).code,
    });
  }
}

function parseConfig(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // YAML includes JSON. It forgives a trailing comma or a comment, and its errors name the line.
  }
  try {
    return parseYaml(text.replace(/^([ \t]*)\/\//gm, '#'), {
      logLevel: 'error',
    });
  } catch (error) {
    const reason = (error as Error).message.split('\n')[0].replace(/:$/, '');
    throw new UsageError('config.syntax', { file, reason });
  }
}

/** Each is a file of grader/schemas, or a part of one. */
export const SCHEMA_NAMES = [
  'exercise',
  'reference',
  'assignment',
  'results',
  'results#/definitions/student',
] as const;

export type SchemaName = (typeof SCHEMA_NAMES)[number];

/** The schemas as code, which ajv writes during the build. */
export const VALIDATORS_FILE = join(packageRoot, 'dist', 'validators.js');

/** Throws an error that names the file, the field, its value and what is allowed. */
export function validate(name: SchemaName, value: unknown, file: string): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is not there to import
  const isValid = (require(VALIDATORS_FILE) as Record<SchemaName, ValidateFunction>)[name];
  const version = (value as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > 1) {
    throw new UsageError('config.newerFormat', { file, version });
  }
  if (!isValid(value)) throw explain(isValid.errors![0], file);
}

function explain(error: ErrorObject, file: string): UsageError {
  const params = error.params as Record<string, unknown>;
  const within = (name: unknown): string => fieldName(`${error.instancePath}/${String(name)}`);
  const fields = Object.keys((error.parentSchema?.properties ?? {}) as object);
  if (error.keyword === 'required') {
    return new UsageError('config.missingField', { file, field: within(params.missingProperty) });
  }
  if (error.keyword === 'additionalProperties') {
    const name = String(params.additionalProperty);
    const allowed = fields.filter((field) => field !== '$schema');
    const nearest = likelyMeant(name, allowed);
    return new UsageError('config.unknownField', { file, field: within(name), allowed, nearest });
  }
  const value = JSON.stringify(error.data) ?? 'null';
  return new UsageError('config.badValue', {
    file,
    field: fieldName(error.instancePath),
    value: value.length > 80 ? `${value.slice(0, 80)}…` : value,
    rule: error.keyword,
    ...params,
    allowed: ((params.allowedValues ?? [params.allowedValue]) as unknown[]).map((one) =>
      JSON.stringify(one),
    ),
    types: [params.type].flat(),
  });
}

/** `/cases/0/c` becomes `cases[0].c`. */
function fieldName(pointer: string): string {
  return pointer
    .replace(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.')
    .replace(/^\./, '');
}
