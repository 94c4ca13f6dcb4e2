import type { Manifest } from '../common/exercise';
import { localise, type Localised } from '../common/language';
import type { Criterion, Diagnosis } from '../common/results';
import type { Say } from '../common/wording';
import { symbolOf } from '../kinds/case-label';
import type { LawFile } from '../kinds/case-laws';
import { formulaCauses } from '../kinds/formulas/diagnosis';
import { kindOf } from '../kinds/list';
import { fails, type Observation } from '../kinds/observation';
import { type CostedCause, sayAdvice, sayEvidence } from '../kinds/shared/cause';
import { type Behaviour, matchMistake } from '../verdict/known-mistakes';

export interface KnownMistake {
  name: string;
  hint: Localised;
  /** The share of the points that it earns under partial marking, if its author set one. */
  credit?: number;
  behaviour: Behaviour;
}

/** What is wrong with an answer, before it is put into words. */
export interface FoundCauses {
  /** The cases that the causes were found on. */
  observations: Observation[];
  causes: CostedCause[];
}

/** The causes in words. Which of them a student is told depends on the repair, if one is found. */
export interface WordedCauses {
  /** `brief` leaves out the advice on where to look. */
  causes: (Diagnosis & { brief: string; criterion?: Criterion })[];
  /** The hint of a known mistake that the answer behaves like, and the criteria that it loses. */
  match?: Pick<KnownMistake, 'name' | 'credit'> & {
    diagnosis: Diagnosis;
    explains: Criterion[];
    /** Whether the answer loses no other criterion. */
    isAll: boolean;
  };
}

/** What is known of a repair that was found for the answer. */
export interface RepairFacts {
  edits: number;
  /** Whether the student is told its line. */
  isShown: boolean;
}

/** Finds why an answer failed: the leading cause, then any that is independent of it. */
export function findCauses(all: Observation[], manifest: Manifest, lawFile: LawFile): FoundCauses {
  // A handout has the public cases alone, and must give the same hints.
  const shown = all.filter((one) => !one.case.hidden);
  const observations = shown.some(fails) ? shown : all;
  const sampling = kindOf(manifest).diagnose(observations, lawFile);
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

export function wordCauses(
  { observations, causes: all }: FoundCauses,
  { manifest, mistakes, say }: { manifest: Manifest; mistakes: KnownMistake[]; say: Say },
): WordedCauses {
  if (all.length === 0) {
    const message = say('diagnosis.unexplained');
    return { causes: [{ id: 'unexplained', message, brief: message }] };
  }
  const causes = all.map((cause) => {
    const evidence = sayEvidence(cause, say);
    return {
      id: cause.id,
      criterion: cause.criterion,
      message: `${evidence} ${sayAdvice(cause, say)}`,
      brief: `${evidence} ${sayAdvice(cause, say, true)}`,
    };
  });
  const match = matchMistake(observations, mistakes, manifest);
  if (!match) return { causes };
  const { mistake, explains } = match;
  const evidence = sayEvidence({ ...all[0], seen: all[0].seen.slice(0, 1) }, say);
  const message = `${evidence} ${localise(mistake.hint, say.language)}`;
  const { name, credit } = mistake;
  const diagnosis = { id: `mistake:${name}`, message };
  return { causes, match: { name, credit, diagnosis, explains, isAll: match.isAll } };
}

/** What the student is told: the causes, with a known mistake's hint in place of those it explains. */
export function diagnose({ causes: all, match }: WordedCauses, repair?: RepairFacts): Diagnosis[] {
  // There are no more faults than it takes edits to mend them.
  const causes = all.slice(0, repair?.edits);
  const told = ({ id, message, brief }: (typeof causes)[number]): Diagnosis => {
    // Advice guesses where to look, and a repair knows. A misread parameter is seen, not guessed.
    const isSuperseded = !!repair?.isShown && !id.startsWith('parameter');
    return { id, message: isSuperseded ? brief : message };
  };
  if (!match) return causes.map(told);
  const independent = causes
    .slice(1)
    .filter(({ criterion }) => match.explains.every((lost) => lost !== criterion));
  return [match.diagnosis, ...independent.map(told)];
}
