import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** SHA-256 of JSON values, in hexadecimal. */
export function digestOf(...parts: unknown[]): string {
  return bytesToHex(sha256(JSON.stringify(parts)));
}

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** SHA-256 of a script in base 64, as a content security policy names it. */
export function scriptDigest(text: string): string {
  const bits = [...sha256(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const sextets = bits.match(/.{1,6}/g)!.map((sextet) => parseInt(sextet.padEnd(6, '0'), 2));
  return `${sextets.map((value) => BASE_64[value]).join('')}=`;
}
