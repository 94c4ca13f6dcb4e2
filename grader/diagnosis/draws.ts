import { failureOf } from '../checks/failures';
import type { Observation } from '../checks/observation';
import type { Key } from '../keys/key';
import { type Cause, type Clue, costing } from './clue';
import { impossibleClue } from './impossible';
import { describeLaw } from './law/describe';
import { drawSamples } from './law/sample';
import { constantClue, orderClue, resolutionClue, streamClue, uniformsClue } from './randomness';
import { rejectionClue } from './rejection';

/** Why a sampler failed, the leading cause first. */
export function drawCauses(all: Observation[], key: Key): Cause[] {
  const observations = all.filter(({ draws }) => draws);
  if (observations.length === 0) return [];
  // Nothing else can be said of an answer that ignores its stream, unless it is NaN throughout.
  const [stream, impossible] = [streamClue(observations), impossibleClue(observations)];
  if (stream) return costing('law', impossible?.id === 'not-finite' ? impossible : stream);

  const rejection = rejectionClue(observations, key);
  const law = rejection?.explainsLaw ? [] : lawClues(observations, key, impossible);
  return [
    ...costing('law', ...law),
    ...costing('method', rejection?.clue, uniformsClue(observations)),
  ];
}

function lawClues(observations: Observation[], key: Key, impossible?: Clue): (Clue | undefined)[] {
  if (impossible?.id === 'not-finite') {
    // A misread parameter often gives NaN at an extreme value, and shows plainly at the others.
    const finite = observations.filter((one) => failureOf(one, 'support')?.data.isFinite !== false);
    const rest = describeLaw(drawSamples(finite, key));
    return rest?.isComplete ? [rest.clue, impossible] : [impossible];
  }
  const [resolution, order] = [resolutionClue(observations), orderClue(observations)];
  if (resolution?.id === 'rounded') return [resolution, order];
  const description = describeLaw(drawSamples(observations, key));
  if (!description) return [impossible ?? order ?? constantClue(observations) ?? resolution];

  const { clue, isComplete } = description;
  // Draws that are tied to each other wander a little from the law, and that can look like anything.
  if (order && !impossible && !observations.some(isFarFromLaw)) return [order];
  if (isComplete) {
    const example = impossible?.on === clue.on ? impossible.seen.slice(0, 1) : [];
    return [{ ...clue, seen: [...clue.seen, ...example] }, order];
  }
  if (clue.id === 'alternating') return [clue];
  if (clue.id === 'pile-up' || clue.id === 'overrun') return [clue, order];
  return [impossible ?? resolution ?? clue, order];
}

// In Kolmogorov's distance: what a run of a few thousand independent draws would show.
const WANDERING = 0.03;

function isFarFromLaw({ findings }: Observation): boolean {
  return findings.some(
    ({ id, statistic = 0 }) => ['ks', 'reference'].includes(id) && statistic > WANDERING,
  );
}
