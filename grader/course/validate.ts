import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv, { type ErrorObject } from 'ajv';
import { likelyMeant } from '../system/nearest';
import { once, oncePer } from '../system/once';
import { packageRoot } from '../system/package-root';
import { UsageError } from '../system/usage-error';

/** A file of grader/schemas, and optionally a part of it. */
export type SchemaName =
  'exercise' | 'reference' | 'assignment' | 'results' | 'results#/definitions/student';

// The schemas are ours and tested, so checking and optimising them would only slow the start.
const ajv = once(
  () =>
    new Ajv({
      verbose: true,
      allowUnionTypes: true,
      validateSchema: false,
      meta: false,
      code: { optimize: false },
    }),
);

const addSchema = oncePer(String, (name: string) => {
  const file = join(packageRoot, 'grader', 'schemas', `${name}.schema.json`);
  ajv().addSchema(JSON.parse(readFileSync(file, 'utf8')) as object, name);
});

/** Throws an error that names the file, the field, its value and what is allowed. */
export function validate(name: SchemaName, value: unknown, file: string): void {
  addSchema(name.split('#')[0]);
  const isValid = ajv().getSchema(name)!;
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
