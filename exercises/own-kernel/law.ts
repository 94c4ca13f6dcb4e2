import { fromLogDensity, type Law } from 'montegrade/laws';

/** The target. The statement keeps its mass well inside this box. */
export function law({ logDensity, d }: { logDensity: (x: number[]) => number; d: number }): Law {
  return fromLogDensity(logDensity, new Array(d).fill(-30), new Array(d).fill(30));
}
