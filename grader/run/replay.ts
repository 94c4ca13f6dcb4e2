import { PUBLIC_SEED, type Settings } from '../grading/settings';

/** The command that gives the same result on public cases, from the folder of the work. */
export function replayCommand(id: string, { seed, thorough, language }: Settings): string {
  const quoted = /^[\w.:-]+$/.test(seed) ? seed : `'${seed.replaceAll("'", `'\\''`)}'`;
  return [
    `npx montegrade check --only ${id}`,
    ...(seed === PUBLIC_SEED ? [] : [`--seed ${quoted}`]),
    ...(thorough ? ['--thorough'] : []),
    ...(language === 'en' ? [] : [`--lang ${language}`]),
  ].join(' ');
}
