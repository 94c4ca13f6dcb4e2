import type { Observation } from '../checks/observation';
import type { Manifest } from '../course/exercise';
import type { Key } from '../keys/key';
import type { Diagnosis } from '../results/results';
import { type Localised, localise } from '../wording/language';
import type { Say } from '../wording/wording';
import type { Behaviour } from './behaviour';
import { fails } from './failures';
import { matchMistake } from './known/match';

export interface KnownMistake {
  name: string;
  hint: Localised;
  behaviour: Behaviour;
}

export interface DiagnosisInput {
  manifest: Manifest;
  key: Key;
  observations: Observation[];
  mistakes: KnownMistake[];
  say: Say;
}

/** Says why an answer failed, the leading cause first. */
export function diagnose({ manifest, observations, mistakes, say }: DiagnosisInput): Diagnosis[] {
  // A handout has the public cases alone, and must give the same hints.
  const shown = observations.filter((one) => !one.case.hidden);
  const match = matchMistake(shown.some(fails) ? shown : observations, mistakes, manifest);
  if (!match) return [{ id: 'unexplained', message: say('diagnosis.unexplained') }];
  const { name, hint } = match.mistake;
  return [{ id: `mistake:${name}`, message: localise(hint, say.language) }];
}
