import { fails } from '../checks/failures';
import type { Observation } from '../checks/observation';
import type { Manifest } from '../course/exercise';
import type { Key } from '../keys/key';
import type { Diagnosis } from '../results/results';
import { type Localised, localise } from '../wording/language';
import type { Say } from '../wording/wording';
import type { Behaviour } from './behaviour';
import type { Cause } from './clue';
import { drawCauses } from './draws';
import { estimateCauses } from './estimates';
import { formulaCauses } from './formulas';
import { matchMistake } from './known/match';
import { sayAdvice, sayEvidence } from './message';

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

/** Says why an answer failed: the leading cause, then any that is independent of it. */
export function diagnose(input: DiagnosisInput): Diagnosis[] {
  const { manifest, key, mistakes, say } = input;
  // A handout has the public cases alone, and must give the same hints.
  const shown = input.observations.filter((one) => !one.case.hidden);
  const observations = shown.some(fails) ? shown : input.observations;
  const sampling = [...drawCauses(observations, key), ...estimateCauses(observations)];
  const formulas = (manifest.formulas ?? []).filter(({ name }) =>
    sampling.every(({ formula }) => formula !== name),
  );
  const causes = [...sampling, ...formulaCauses(observations, formulas)];
  if (causes.length === 0) return [{ id: 'unexplained', message: say('diagnosis.unexplained') }];
  const worded = (cause: Cause): Diagnosis => ({
    id: cause.id,
    message: `${sayEvidence(cause, say)} ${sayAdvice(cause, say)}`,
  });

  const match = matchMistake(observations, mistakes, manifest);
  if (!match) return causes.map(worded);
  const { mistake, explains } = match;
  const [leading, ...others] = causes;
  const evidence = sayEvidence({ ...leading, seen: leading.seen.slice(0, 1) }, say);
  const message = `${evidence} ${localise(mistake.hint, say.language)}`;
  const independent = others.filter(({ criterion }) => !explains.includes(criterion));
  return [{ id: `mistake:${mistake.name}`, message }, ...independent.map(worded)];
}
