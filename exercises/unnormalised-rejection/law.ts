import { type Law, normal, unnormalised } from 'montegrade/laws';

// As f ≤ Mφ, the mass further out than this is below M × 10⁻³².
const REACH = 12;

export function law({ f }: { f: (x: number) => number }): Law {
  return unnormalised(f, -REACH, REACH);
}

export function proposal(): Law {
  return normal(0, 1);
}
