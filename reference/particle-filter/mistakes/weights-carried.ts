import { normalPdf, type Rng } from 'montegrade/math';

interface Params {
  phi: number;
  stateSd: number;
  noiseSd: number;
  observations: number[];
}

function standardNormal(rng: Rng): number {
  return Math.sqrt(-2 * Math.log(rng())) * Math.cos(2 * Math.PI * rng());
}

export function estimate(
  rng: Rng,
  { phi, stateSd, noiseSd, observations }: Params,
  n: number,
): { value: number } {
  let particles: number[] = new Array(n).fill(0);
  let weights = particles.map(() => 1);
  let value = 1;
  for (const y of observations) {
    particles = particles.map((x) => phi * x + stateSd * standardNormal(rng));
    weights = particles.map((x, i) => (weights[i] * normalPdf((y - x) / noiseSd)) / noiseSd);
    value = weights.reduce((sum, weight) => sum + weight, 0) / n;
  }
  return { value };
}
