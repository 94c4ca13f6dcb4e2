import { fromLogDensity, type Law } from 'montegrade/laws';

/** The target. The statement keeps its mass between these ends. */
export function law({ logDensity }: { logDensity: (x: number) => number }): Law {
  return fromLogDensity(logDensity, -60, 60);
}
