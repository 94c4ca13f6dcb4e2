import type { Manifest } from '../common/exercise';
import { localise, type Localised } from '../common/language';
import type { Diagnosis } from '../common/results';
import type { Say } from '../common/wording';
import { formulaCauses } from '../kinds/formulas/diagnosis';
import type { Key } from '../kinds/key';
import { kindOf } from '../kinds/list';
import { fails, type Observation } from '../kinds/observation';
import { type Cause, sayAdvice, sayEvidence } from '../kinds/shared/cause';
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

/** What is known of a repair that was found for the answer. */
export interface RepairFacts {
  edits: number;
  isTrap: boolean;
  /** Whether the student is told its line. */
  isShown: boolean;
}

/** Says why an answer failed: the leading cause, then any that is independent of it. */
export function diagnose(input: DiagnosisInput, repair?: RepairFacts): Diagnosis[] {
  const { manifest, key, mistakes, say } = input;
  // A handout has the public cases alone, and must give the same hints.
  const shown = input.observations.filter((one) => !one.case.hidden);
  const observations = shown.some(fails) ? shown : input.observations;
  const sampling = kindOf(manifest).diagnose(observations, key);
  const formulas = (manifest.formulas ?? []).filter(({ name }) =>
    sampling.every(({ formula }) => formula !== name),
  );
  // There are no more faults than it takes edits to mend them.
  const causes = [...sampling, ...formulaCauses(observations, formulas)].slice(0, repair?.edits);
  if (causes.length === 0) return [{ id: 'unexplained', message: say('diagnosis.unexplained') }];
  const worded = (cause: Cause): Diagnosis => {
    // Advice guesses where to look, and a repair knows. A misread parameter is seen, not guessed.
    const isSuperseded =
      !!repair && (repair.isTrap || (repair.isShown && !cause.id.startsWith('parameter')));
    return {
      id: cause.id,
      message: `${sayEvidence(cause, say)} ${sayAdvice(cause, say, isSuperseded)}`,
    };
  };

  const match = repair?.isTrap ? undefined : matchMistake(observations, mistakes, manifest);
  if (!match) return causes.map(worded);
  const { mistake, explains } = match;
  const [leading, ...others] = causes;
  const evidence = sayEvidence({ ...leading, seen: leading.seen.slice(0, 1) }, say);
  const message = `${evidence} ${localise(mistake.hint, say.language)}`;
  const independent = others.filter(({ criterion }) => !explains.includes(criterion));
  return [{ id: `mistake:${mistake.name}`, message }, ...independent.map(worded)];
}
