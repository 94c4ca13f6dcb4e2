import type { Say } from '../common/wording';
import type { Picture } from '../kinds/shared/plots/picture';
import { type Chart, chartOf, swatchOf } from './chart';

export interface Figure {
  kind: string;
  title: string;
  case: string;
  caption: string;
  chart: Chart;
  legend: (Chart['layers'][number] & { label: string })[];
}

/** A picture, with its words. */
export function figureOf(picture: Picture, say: Say): Figure {
  const { kind, facts } = picture;
  const phrase = (part: string): string => say(`pictures.${kind}.${part}`, facts);
  const remarks = (['outside', 'notFinite', 'cut', 'grouped'] as const)
    .filter((fact) => facts[fact] === true || Number(facts[fact]) >= WORTH_A_REMARK[fact])
    .map((fact) => say(`pictures.remark.${fact}`, facts));
  const title = phrase('title');
  const named = new Map(picture.layers.filter((layer) => layer.name).map((l) => [l.name, l]));
  return {
    kind,
    title: facts.summary ? say('pictures.ofSummary', { ...facts, title }) : title,
    case: picture.case,
    caption: [phrase('caption'), ...remarks].join(' '),
    chart: chartOf(picture, { x: phrase('x'), y: phrase('y') }, say.language),
    legend: [...named].map(([name, layer]) => ({
      ...swatchOf(layer),
      label: say(`pictures.legend.${name}`, facts),
    })),
  };
}

// A window leaves out up to 1% of a light-tailed law by design; one NaN is always worth saying.
const WORTH_A_REMARK = { outside: 0.01, notFinite: Number.MIN_VALUE, cut: 1, grouped: 2 };
