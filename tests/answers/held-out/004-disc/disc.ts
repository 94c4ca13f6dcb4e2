import type { Rng } from 'montegrade/math';

export function propose(rng: Rng): number[] {
  return [2*rng()-1, 2*rng()-1];
}

export function sample(rng: Rng): number[] {
  // en polaires on tombe toujours dans le disque
  let r = rng();
  let t = 2*Math.PI*rng();
  return [r*Math.cos(t), r*Math.sin(t)];
}

export function bound(): number {
  return 4/Math.PI;
}
