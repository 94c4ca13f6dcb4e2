import type { Language } from '../common/language';
import { FULL_SCALE, type Glyph, type Layer, type Plot } from '../kinds/shared/plots/picture';
import { ticksOf } from './ticks';

// In units of the viewBox. Text is 40 high, which is 11 px on a phone, and a digit 24 wide.
const WIDTH = 1200;
const TOP = 75;
const BELOW = 125;
const RIGHT = 1165;
const DIGIT = 24;
const PLOT_HEIGHT = 590;
const SQUARE_SIDE = 860;
// Both axes of these are of one kind, and a disc should look like a disc.
const SQUARE: string[] = [
  'cloud',
  'referenceCloud',
  'candidateCloud',
  'excess',
  'lag',
  'lagMap',
  'generatorLag',
  'positions',
];

/** What templates/charts/chart.hbs draws. */
export interface Chart {
  width: number;
  height: number;
  frame: {
    left: number;
    top: number;
    right: number;
    bottom: number;
    width: number;
    height: number;
  };
  xTitle: string;
  yTitle: string;
  xTicks: { at: number; label: string }[];
  yTicks: { at: number; label: string }[];
  /** Their paths are relative to the frame. */
  layers: { classes: string; path: string; signs?: string }[];
}

export function chartOf(
  { kind, x, y, layers }: Plot,
  titles: { x: string; y: string },
  language: Language,
): Chart {
  const yTicks = ticksOf(y, language);
  const left = 24 + DIGIT * Math.max(3, ...yTicks.map(({ label }) => digitsWide(label)));
  const square = SQUARE.includes(kind);
  const width = Math.min(RIGHT - left, square ? SQUARE_SIDE : WIDTH);
  const height = square ? SQUARE_SIDE : PLOT_HEIGHT;
  const across = (position: number): number => Math.round((position * width) / FULL_SCALE);
  const down = (position: number): number => Math.round(height - (position * height) / FULL_SCALE);
  return {
    width: WIDTH,
    height: TOP + height + BELOW,
    frame: { left, top: TOP, right: left + width, bottom: TOP + height, width, height },
    xTitle: titles.x,
    yTitle: titles.y,
    xTicks: ticksOf(x, language, width / DIGIT)
      .map(({ position, label }) => ({ at: left + across(position), label }))
      .filter(({ at, label }) => at + (DIGIT * digitsWide(label)) / 2 <= WIDTH + DIGIT / 2),
    yTicks: yTicks.map(({ position, label }) => ({ at: TOP + down(position), label })),
    layers: layers.map((layer) => {
      const points = layer.points.map((value, index) => (index % 2 ? down(value) : across(value)));
      const signs = layer.strength ? signsOf(layer, points) : undefined;
      return { classes: classesOf(layer), path: pathOf(layer.mark, points), signs };
    }),
  };
}

function digitsWide(label: string): number {
  return label.length + (label.match(/[%−×]/g)?.length ?? 0) / 2;
}

function classesOf({ mark, role, strength, isThin }: Layer): string {
  return `${mark} ${role}${strength ? ` strength-${strength}` : ''}${isThin ? ' thin' : ''}`;
}

const samples: Record<Glyph, number[]> = {
  line: [0, 24, 80, 24],
  area: [10, 4, 70, 4, 70, 44, 10, 44],
  boxes: [16, 44, 64, 4],
  segments: [40, 0, 40, 48],
  dots: [20, 30, 40, 14, 60, 34],
  rings: [40, 24],
  crosses: [40, 24],
};

/** A sample of the layer's ink for the legend, in a box of 80 by 48. */
export function swatchOf(layer: Layer): Chart['layers'][number] {
  const points = samples[layer.mark];
  const shaded = layer.strength ? { ...layer, strength: 2 } : layer;
  const signs = layer.strength ? signsOf(layer, points) : undefined;
  return { classes: classesOf(shaded), path: pathOf(layer.mark, points), signs };
}

/** One path a layer, since an element for each of 1,200 dots would make the page heavy. */
function pathOf(mark: Glyph, points: number[]): string {
  if (mark === 'line' || mark === 'area')
    return `M${points.join(' ')}${mark === 'area' ? 'z' : ''}`;
  if (mark === 'dots') return dotsPath(points);
  let path = '';
  for (let at = 0; at < points.length; at += mark === 'boxes' || mark === 'segments' ? 4 : 2) {
    const x = points[at];
    const y = points[at + 1];
    if (mark === 'rings') path += `M${x} ${y - 11}a11 11 0 1 0 .1 0`;
    else if (mark === 'crosses') path += `M${x - 8} ${y - 8}l16 16m0-16l-16 16`;
    else if (mark === 'segments') path += `M${x} ${y}L${points[at + 2]} ${points[at + 3]}`;
    else path += `M${x} ${y}H${points[at + 2]}V${points[at + 3]}H${x}z`;
  }
  return path;
}

/** Row by row, each dot placed from the last, which takes a quarter less room. */
function dotsPath(points: number[]): string {
  const places = new Uint32Array(points.length / 2);
  for (let dot = 0; dot < places.length; dot++)
    places[dot] = points[2 * dot + 1] * WIDTH + points[2 * dot];
  let path = 'M0 0';
  let lastX = 0;
  let lastY = 0;
  for (const place of places.sort()) {
    const x = place % WIDTH;
    const y = Math.floor(place / WIDTH);
    path += `m${x - lastX} ${y - lastY}h0`;
    [lastX, lastY] = [x, y];
  }
  return path;
}

/** A plus or a minus in each shaded box, for readers without colour. */
function signsOf({ role }: Layer, corners: number[]): string {
  let path = '';
  for (let at = 0; at < corners.length; at += 4) {
    const [left, bottom, right, top] = corners.slice(at, at + 4);
    const arm = Math.min(12, Math.floor(Math.min(right - left, bottom - top) / 3));
    if (arm < 3) continue;
    path += `M${Math.round((left + right) / 2) - arm} ${Math.round((top + bottom) / 2)}h${2 * arm}`;
    if (role === 'excess') path += `m${-arm} ${-arm}v${2 * arm}`;
  }
  return path;
}
