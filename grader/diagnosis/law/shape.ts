import type { Clue } from '../clue';
import { clueOn, contrastOf, isMainlyOffset, noiseOf, plainestSight, tailSight } from './contrast';
import { chancesOf, measureCells } from './hypothesis';
import type { Margin } from './margin';

// Centres and spreads this close are right, as far as a description of the shape goes.
const ABOUT_RIGHT = 0.04;
// Up to this many values, a law is a table and has no shape to speak of.
const TABLE = 8;

/** When no exact account fits: the main way in which the values differ from the law. */
export function shapeClue(margin: Margin): Clue {
  const { expected } = margin;
  const clue = (id: string, terms?: Clue['terms']): Clue =>
    clueOn(margin, id, [plainestSight(margin)], terms);
  if (isEquiprobable(margin)) return clue('uneven-frequencies');
  if (expected.isDiscrete && expected.atoms.length <= TABLE) return clue('wrong-frequencies');

  const contrast = contrastOf(margin);
  const { offset, stretch } = contrast;
  const tolerance = Math.max(ABOUT_RIGHT, noiseOf(margin, contrast));
  const tails = tailsClue(margin);
  if (Math.max(Math.abs(offset), Math.abs(stretch)) < tolerance) {
    return tails ?? clue('wrong-shape', { isDiscrete: expected.isDiscrete });
  }
  // If the middle half of the values is far less off than their spread, the tails are to blame.
  const middle = contrastOf(margin, true);
  const isInTails = Math.abs(middle.offset) < 0.1 && middle.stretch / stretch < 1 / 3;
  if (tails && isInTails && !expected.isDiscrete) return tails;
  if (isMainlyOffset(contrast)) return clue('off-centre', { isHigh: offset > 0 });
  return clue(stretch > 0 ? 'too-spread' : 'too-concentrated');
}

function isEquiprobable({ expected: { law, isDiscrete } }: Margin): boolean {
  const atoms = law?.atoms ?? [];
  const isAsFirst = ({ probability }: (typeof atoms)[number]): boolean =>
    Math.abs(probability - atoms[0].probability) < 1e-12;
  return isDiscrete && atoms.length > 2 && atoms.every(isAsFirst);
}

function tailsClue(margin: Margin): Clue | undefined {
  const { cells, expected } = margin;
  const { law } = expected;
  if (law && Number.isFinite(law.high - law.low)) return undefined;
  const measures = measureCells(cells[0], chancesOf(cells[0], expected.cdf), expected.sampleSize);
  const { feature, tooHigh } = measures.find(({ id }) => id === 'moments')?.data ?? {};
  // One tail too heavy and the other too light is a matter of shape.
  if (feature === 'skew') return undefined;
  const sight = tailSight(margin);
  if (!sight && feature !== 'tails') return undefined;
  const isHeavy = sight ? Number(sight.figures!.seen) > Number(sight.figures!.expected) : tooHigh;
  return clueOn(margin, isHeavy ? 'tails-heavy' : 'tails-light', [sight ?? plainestSight(margin)]);
}
