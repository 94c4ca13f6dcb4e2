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

function resample(rng: Rng, particles: number[], weights: number[]): number[] {
  let total = 0;
  const cumulative = weights.map((weight) => (total += weight));
  const start = rng();
  let at = 0;
  return particles.map((_, i) => {
    while (at < particles.length - 1 && cumulative[at] < (total * (i + start)) / particles.length)
      at++;
    return particles[at];
  });
}

export function estimate(
  rng: Rng,
  { phi, stateSd, noiseSd, observations }: Params,
  n: number,
): { value: number } {
  let particles: number[] = new Array(n).fill(0);
  let value = 1;
  for (const y of observations) {
    particles = particles.map((x) => phi * x + stateSd * standardNormal(rng));
    const weights = particles.map((x) => normalPdf((y - x) / noiseSd) / noiseSd);
    value *= weights.reduce((sum, weight) => sum + weight, 0) / n;
    particles = resample(rng, particles, weights);
  }
  return { value };
}
