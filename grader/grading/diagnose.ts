import type { Manifest } from '../common/exercise';
import { localise, type Localised } from '../common/language';
import type { Diagnosis } from '../common/results';
import type { Say } from '../common/wording';
import { formulaCauses } from '../kinds/formulas/diagnosis';
import type { Key } from '../kinds/key';
import { kindOf } from '../kinds/list';
import { fails, type Observation } from '../kinds/observation';
import { type CostedCause, sayAdvice, sayEvidence } from '../kinds/shared/cause';
import { type Behaviour, matchMistake } from './known-mistakes';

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
  const sampling = kindOf(manifest).diagnose(observations, key);
  const formulas = (manifest.formulas ?? []).filter(({ name }) =>
    sampling.every(({ formula }) => formula !== name),
  );
  const causes = [...sampling, ...formulaCauses(observations, formulas)];
  if (causes.length === 0) return [{ id: 'unexplained', message: say('diagnosis.unexplained') }];
  const worded = (cause: CostedCause): Diagnosis => ({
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
