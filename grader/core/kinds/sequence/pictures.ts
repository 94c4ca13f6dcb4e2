import type { ListBatch } from '../../sandbox/task';
import { effectiveSize } from '../../statistics/comparison';
import { sum } from '../../statistics/sample';
import { deviation } from '../draws/pictures/distribution';
import { excessPlot } from '../draws/pictures/excess';
import { fails } from '../observation';
import {
  drawable,
  labelled,
  type Layer,
  padded,
  type Picture,
  type Plot,
  plot,
  type Range,
  type Role,
  type Scale,
} from '../shared/plots/picture';
import { summaryPlots } from '../summaries/explain';
import { leadingFault } from './diagnosis';
import type { SequenceObservation } from './examine-lists';
import { listsOf } from './read-lists';

/** The rows of a picture. Paths hide one another, so fewer of them are drawn. */
export const DRAWN_LISTS = 12;
const DRAWN_PATHS = 6;
// Paths through so few values cross at every step, and one is all that can be read.
const FEW_STATES = 8;
// A picture is too narrow for more points of one list.
const DRAWN_ENTRIES = 200;

type List = ArrayLike<number>;

/** The lists beside the reference's, and the law of the summary that is wrong, or of the first. */
export function listPictures(observations: SequenceObservation[]): Picture[] {
  const fault = leadingFault(observations);
  const size = ({ key }: SequenceObservation): number =>
    sum(key.examples.map(({ length }) => length));
  const longest = observations.toSorted((left, right) => size(right) - size(left));
  const impossible = observations.find(({ lists }) => lists.impossibleShare > 0);
  const on = impossible ?? fault?.on ?? longest.find(fails) ?? longest.at(0);
  if (!on) return [];
  const lists = listPlots(on);
  if (impossible) return labelled(lists, on, true);
  const varying = on.lists.summaries.find(
    ({ first }) => new Set(first.values.subarray(0, 100)).size > 1,
  );
  const summary = fault?.seen ?? varying;
  const law = summary ? summaryPlots(on, summary).slice(0, 2) : [];
  return labelled([...lists, ...law], on, fails(on));
}

function listPlots({ key, lists: { first, sequence } }: SequenceObservation): Plot[] {
  if (key.positions) return [positionPlot(positionTableOf(first, key.positions), key.positions)];
  const { picture = 'paths' } = sequence;
  const isCrowded = picture === 'paths' && new Set(key.examples.flat()).size <= FEW_STATES;
  const most = picture === 'rows' ? DRAWN_LISTS : isCrowded ? 1 : DRAWN_PATHS;
  const cut = (list: List): number[] => Array.from(list).slice(0, DRAWN_ENTRIES);
  const seen = listsOf(first, most).map(cut);
  const expected = key.examples.slice(0, most).map(cut);
  const entries = [...seen, ...expected].flat().filter(Number.isFinite);
  if (entries.length === 0) return [];
  const range = drawable({ low: Math.min(...entries), high: Math.max(...entries) });
  const values: Scale = {
    ...padded(range, 0.05),
    ...(entries.every(Number.isInteger) && { format: 'whole' }),
  };
  const length = Math.max(...[...seen, ...expected].map((list) => list.length));
  const draw = picture === 'rows' ? rows : picture === 'events' ? staircases : paths;
  return [
    plot({
      kind: picture,
      ...draw(seen, 'observed', values, length),
      facts: { count: seen.length },
    }),
    plot({
      kind: `${picture}OfReference`,
      ...draw(expected, 'expected', values, length),
      facts: {},
    }),
  ];
}

type Drawing = Pick<Plot, 'x' | 'y' | 'layers'>;

function paths(lists: number[][], role: Role, values: Scale, length: number): Drawing {
  const layers = lists.map((list): Layer => {
    const points = list.flatMap((value, index) => [index + 1, value]);
    return { mark: list.length > 1 ? 'line' : 'rings', role, isThin: true, points };
  });
  return { x: { low: 0, high: 1.02 * length + 0.2, format: 'whole' }, y: values, layers };
}

/** The count of events against time. Times that do not increase make it go backwards. */
function staircases(lists: number[][], role: Role, times: Range, length: number): Drawing {
  const x = { low: Math.min(0, times.low), high: times.high };
  const layers = lists.map((list, row): Layer => {
    // Each is lifted a little, or they would hide one another wherever their counts agree.
    const lift = 0.012 * length * (row - lists.length / 2);
    const steps = list.flatMap((time, count) => [time, count + lift, time, count + 1 + lift]);
    const points = [0, lift, ...steps, x.high, list.length + lift];
    return { mark: 'line', role, isThin: true, points };
  });
  return { x, y: { low: -0.05 * length, high: 1.08 * length, format: 'whole' }, layers };
}

function rows(lists: number[][], role: Role, values: Scale): Drawing {
  const points = lists.flatMap((list, row) =>
    list.flatMap((value) => [value, row + 0.65, value, row + 1.35]),
  );
  const y: Scale = { low: 0.3, high: lists.length + 0.7, format: 'whole' };
  return { x: values, y, layers: [{ mark: 'segments', role, points }] };
}

/** How often each value stands at each position, with both in groups if they are many. */
export interface PositionTable {
  length: number;
  least: number;
  most: number;
  side: number;
  /** By group of positions, then of values. */
  counts: number[];
}

// A pack of 52 then falls in groups of four.
const MOST_SIDE = 13;
const COUNTED_LISTS = 10_000;

export function positionTableOf(batch: ListBatch, like?: PositionTable): PositionTable {
  const lists = listsOf(batch, COUNTED_LISTS);
  const length = like?.length ?? lists.reduce((most, list) => Math.max(most, list.length), 1);
  const least =
    like?.least ?? batch.values.reduce((low, value) => Math.min(low, value), batch.values[0] ?? 0);
  const most = like?.most ?? batch.values.reduce((high, value) => Math.max(high, value), least);
  const side = Math.min(MOST_SIDE, length);
  const counts = new Array<number>(side * side).fill(0);
  for (const list of lists) {
    for (let position = 0; position < Math.min(length, list.length); position++) {
      const group = Math.floor((side * (list[position] - least + 0.5)) / (most - least + 1));
      const column = Math.floor((side * (position + 0.5)) / length);
      if (group >= 0 && group < side) counts[side * column + group]++;
    }
  }
  return { length, least, most, side, counts };
}

// The side of a square that has its right frequency, as a share of its cell.
const FAIR_SIDE = 0.6;

/** A square in each cell, whose area is its frequency over the right one. */
function positionPlot(seen: PositionTable, expected: PositionTable): Plot {
  const { length, least, most, side } = expected;
  const x: Scale = { low: -0.5, high: length - 0.5, format: 'whole' };
  const y: Scale = { low: least - 0.5, high: most + 0.5, format: 'whole' };
  const width = length / side;
  const height = (most - least + 1) / side;
  const size = sum(seen.counts) || 1;
  const otherSize = sum(expected.counts) || 1;
  const noise = effectiveSize({ size, otherSize });
  const deviations = seen.counts.map((count, cell) =>
    deviation(count / size, expected.counts[cell] / otherSize, noise),
  );
  const points = seen.counts.flatMap((count, cell) => {
    const ratio = (count * otherSize) / (size * expected.counts[cell]) || 0;
    const half = Math.min(1, FAIR_SIDE * Math.sqrt(ratio)) / 2;
    const across = x.low + width * (Math.floor(cell / side) + 0.5);
    const up = y.low + height * ((cell % side) + 0.5);
    const corners = [
      across - half * width,
      up - half * height,
      across + half * width,
      up + half * height,
    ];
    return count > 0 ? corners : [];
  });
  const cutsOf = ({ low }: Range, step: number): number[] =>
    Array.from({ length: side - 1 }, (_, index) => low + step * (index + 1));
  const facts = { isGrouped: side < length };
  const map = excessPlot(
    { cuts: [cutsOf(x, width), cutsOf(y, height)], deviations, size },
    x,
    y,
    facts,
  );
  const squares = plot({
    ...map,
    layers: [{ mark: 'boxes', role: 'expected', isThin: true, points }],
  });
  return { ...map, kind: 'positions', layers: [...map.layers, ...squares.layers] };
}
