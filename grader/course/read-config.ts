import { readTextFile } from '../system/decode-text';
import { UsageError } from '../system/usage-error';
import { parseYaml } from '../system/yaml';
import { type SchemaName, validate } from './validate';

/** Reads and validates a JSON or YAML file, in whatever encoding an editor saved it. */
export function readConfig<T>(schema: SchemaName, file: string): T {
  const value = parseConfig(readText(file), file);
  validate(schema, value, file);
  return value as T;
}

function readText(file: string): string {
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
