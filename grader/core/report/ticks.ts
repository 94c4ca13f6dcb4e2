import { formatNumber, formatPercent, type Language } from '../common/language';
import { positionOn, type Scale } from '../kinds/shared/plots/picture';

export interface Tick {
  /** In thousandths of the axis. */
  position: number;
  label: string;
}

/** Round values along a scale. `room` is how many characters fit along it, if they lie that way. */
export function ticksOf(scale: Scale, language: Language, room = Infinity): Tick[] {
  const position = positionOn(scale);
  for (let wanted = room === Infinity ? 5 : 7; ; wanted--) {
    const values = scale.ticks ?? roundValues(scale, wanted);
    const ticks = values.map((value) => ({
      position: Math.round(position(value)),
      label: labelOf(value, values, scale, language),
    }));
    const longest = Math.max(...ticks.map((tick) => tick.label.length));
    if (wanted === 2 || ticks.length * (longest + 2) <= room) return ticks;
  }
}

function roundValues({ low, high, spacing, format }: Scale, wanted: number): number[] {
  if (spacing === 'log' && high / low > 4) {
    const decades = Math.log10(high / low);
    const powers = multiples(Math.log10(low) - 1, Math.log10(high), Math.ceil(decades / wanted));
    const values = powers.flatMap((k) => (decades < 2.1 ? [1, 2, 5] : [1]).map((m) => m * 10 ** k));
    return values.filter((value) => value >= low && value <= high);
  }
  const rough = (high - low) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => 1.35 * factor * power >= rough) ?? 10);
  return multiples(low, high, format === 'whole' ? Math.max(1, step) : step);
}

function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(15)));
}

/** With enough digits to tell neighbours apart, as for a narrow law far from 0. */
function labelOf(value: number, all: number[], { format }: Scale, language: Language): string {
  const step = Math.abs(all[1] - all[0]);
  const needed = Math.ceil(Math.log10(Math.abs(value) / step)) + 1;
  const digits = Math.min(15, Math.max(4, needed || 0));
  return format === 'percent'
    ? formatPercent(Number(value.toPrecision(12)), language, digits)
    : formatNumber(value, language, digits);
}
