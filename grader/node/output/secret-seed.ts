import { randomBytes } from 'node:crypto';

/** 128 random bits, marked so that a later run can tell them from a seed that was given. */
export function makeSecretSeed(): string {
  return `secret-${randomBytes(16).toString('hex')}`;
}

export function isSecretSeed(seed: string): boolean {
  return /^secret-[0-9a-f]{32}$/.test(seed);
}
