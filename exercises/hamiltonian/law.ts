import { fromLogDensity, type Law } from 'montegrade/laws';

interface Params {
  logDensity: (x: number[]) => number;
  gradient: (x: number[]) => number[];
}

const MOST_DIMENSIONS = 4;

/** The statement keeps the mass in this box. Each gradient is as long as its target's states. */
export function law({ logDensity, gradient }: Params): Law {
  const state = gradient(new Array(MOST_DIMENSIONS).fill(0));
  return fromLogDensity(
    logDensity,
    state.map(() => -40),
    state.map(() => 40),
  );
}
