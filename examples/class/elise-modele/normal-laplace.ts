import type { Rng } from 'montegrade/math';

export function bound({ a }: { a: number }): number {
  return Math.exp((a * a) / 2) / a / Math.sqrt(Math.PI / 2);
}

export function propose(rng: Rng, { a }: { a: number }): number {
  const signe = rng() < 0.5 ? -1 : 1;
  return (signe * -Math.log(rng())) / a;
}

export function sample(rng: Rng, { a }: { a: number }): number {
  let candidat: number;
  let rapport: number;
  do {
    candidat = propose(rng, { a });
    rapport = Math.exp(a * Math.abs(candidat) - candidat ** 2 / 2 - a ** 2 / 2);
  } while (rng() > rapport);
  return candidat;
}
