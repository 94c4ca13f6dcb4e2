// Cause: Each coordinate draws its own radius but they share the angle, so the margins are right and the pair is dependent.
import type { Rng } from 'montegrade/math';

export function sample(rng: Rng) {
  const radius = () => Math.sqrt(-2 * Math.log(rng()));
  const theta = 2 * Math.PI * rng();
  return [radius() * Math.cos(theta), radius() * Math.sin(theta)];
}
