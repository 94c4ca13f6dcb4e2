import { type Command, Option } from 'commander';
import { UsageError } from '../../core/common/errors';
import { languages } from '../../core/common/language';
import type { Say } from '../../core/common/wording';
import type { Shard } from '../commands/options';

type Parse = (text: string, earlier: string[] | undefined) => unknown;

const repeatable: Parse = (text, earlier = []) => [...earlier, text];

/** Every flag, under the name of its phrase `help.flag.<name>`. */
const FLAGS = {
  assignment: ['--assignment <file>'],
  only: ['--only <id,id>', parseIds],
  exercises: ['--exercises <folder>', repeatable],
  seed: ['--seed <text>', parseSeed],
  out: ['--out <folder>'],
  jobs: ['--jobs <n>', parseJobs],
  lang: ['--lang <en|fr>', oneOf('--lang', languages)],
  thorough: ['--thorough'],
  deep: ['--deep'],
  noDeep: ['--no-deep'],
  marking: ['--marking <criteria|partial>', oneOf('--marking', ['criteria', 'partial'])],
  shard: ['--shard <i/n>', parseShard],
  cache: ['--no-cache'],
  roster: ['--roster <file>', parseRoster],
  overrides: ['--overrides <file>', repeatable],
  templates: ['--templates <folder>'],
  json: ['--json'],
  junit: ['--junit <file>'],
  watch: ['--watch'],
} satisfies Record<string, [string, Parse?]>;

export type FlagName = keyof typeof FLAGS;

export const COURSE_FLAGS: FlagName[] = ['assignment', 'only', 'exercises', 'lang'];
export const RUN_FLAGS: FlagName[] = [...COURSE_FLAGS, 'seed', 'jobs', 'thorough', 'cache'];

export function addFlags(command: Command, names: FlagName[], say: Say): Command {
  for (const name of names) {
    const [syntax, parse] = FLAGS[name] as [string, Parse?];
    const option = new Option(syntax, say(`help.flag.${name}`));
    command.addOption(parse ? option.argParser(parse as never) : option);
  }
  return command;
}

function parseIds(text: string, earlier: string[] = []): string[] {
  const ids = text.split(/[\s,]+/).filter(Boolean);
  if (ids.length === 0) throw new UsageError('usage.emptyFlag', { flag: '--only' });
  return [...earlier, ...ids];
}

/** The students of a roster that a later one replaced would get no mark. */
function parseRoster(file: string, earlier: unknown): string {
  if (earlier === undefined || earlier === file) return file;
  throw new UsageError('usage.twoRosters', { earlier, file });
}

function parseSeed(text: string): string {
  // An unset secret in CI gives this, and must not become a seed that anyone can guess.
  if (text === '') throw new UsageError('usage.emptyFlag', { flag: '--seed' });
  return text;
}

function parseJobs(value: string): number {
  if (!/^[1-9]\d{0,2}$/.test(value)) throw new UsageError('usage.badJobs', { value });
  return Number(value);
}

/** The parser of a flag that takes one of a few words, in any letter case. */
export function oneOf<Word extends string>(
  flag: string,
  allowed: readonly Word[],
): (value: string) => Word {
  return (value) => {
    const word = allowed.find((known) => known === value.toLowerCase());
    if (word === undefined) throw new UsageError('usage.badChoice', { flag, value, allowed });
    return word;
  };
}

function parseShard(value: string): Shard {
  const [index, count] = (/^(\d{1,4})\/(\d{1,4})$/.exec(value) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw new UsageError('usage.badShard', { value });
  return { index, count };
}
