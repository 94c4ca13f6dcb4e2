import type { Manifest } from '../common/exercise';
import { localise, type Localised } from '../common/language';
import type { Diagnosis } from '../common/results';
import type { Say } from '../common/wording';
import { symbolOf } from '../kinds/case-label';
import { formulaCauses } from '../kinds/formulas/diagnosis';
import type { Key } from '../kinds/key';
import { kindOf } from '../kinds/list';
import { fails, type Observation } from '../kinds/observation';
import { type Cause, type CostedCause, sayAdvice, sayEvidence } from '../kinds/shared/cause';
import { type Behaviour, matchMistake } from './known-mistakes';

export interface KnownMistake {
  name: string;
  hint: Localised;
  behaviour: Behaviour;
}

/** What is wrong with an answer, before it is put into words. */
export interface FoundCauses {
  /** The cases that the causes were found on. */
  observations: Observation[];
  causes: CostedCause[];
}

/** What is known of a repair that was found for the answer. */
export interface RepairFacts {
  edits: number;
  isTrap: boolean;
  /** Whether the student is told its line. */
  isShown: boolean;
}

/** Finds why an answer failed: the leading cause, then any that is independent of it. */
export function findCauses(all: Observation[], manifest: Manifest, key: Key): FoundCauses {
  // A handout has the public cases alone, and must give the same hints.
  const shown = all.filter((one) => !one.case.hidden);
  const observations = shown.some(fails) ? shown : all;
  const sampling = kindOf(manifest).diagnose(observations, key);
  const formulas = (manifest.formulas ?? []).filter(({ name }) =>
    sampling.every(({ formula }) => formula !== name),
  );
  return { observations, causes: [...sampling, ...formulaCauses(observations, formulas)] };
}

/** The parameters that the causes name, as when a value is off by a factor λ². */
export function suspectsOf({ causes }: FoundCauses): string[] {
  return causes.flatMap(({ on, terms }) => {
    const symbols: string[] = String(terms?.tracks ?? terms?.name).match(/\p{L}[\p{L}\d]*/gu) ?? [];
    return [...Object.keys(on.case.params), 'n'].filter((name) => symbols.includes(symbolOf(name)));
  });
}

/** Puts the causes into words, with the hint of a known mistake if the answer behaves like one. */
export function diagnose(
  { observations, causes: all }: FoundCauses,
  { manifest, mistakes, say }: { manifest: Manifest; mistakes: KnownMistake[]; say: Say },
  repair?: RepairFacts,
): Diagnosis[] {
  // There are no more faults than it takes edits to mend them.
  const causes = all.slice(0, repair?.edits);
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
