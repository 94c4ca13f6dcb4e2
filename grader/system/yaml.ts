import type { parse } from 'yaml';

/** The parser is seventy modules, and most runs read no YAML, so it loads when first needed. */
export function parseYaml(text: string, options?: Parameters<typeof parse>[2]): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- see above
  return (require('yaml') as { parse: typeof parse }).parse(text, options);
}
