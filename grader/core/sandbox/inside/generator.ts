import type { Stream } from '../task';

// Everything in this folder runs beside the student's code, which may replace any built-in. So
// built-ins are captured at load, before that code runs, and no method is looked up later.
const { imul } = Math;

const state = new Int32Array(4);

export function seedGenerator(stream: Stream): void {
  for (let word = 0; word < 4; word++) state[word] = stream[word];
}

/**
 * Two steps of xoshiro128** give 52 bits k, and the uniform is (k + ½)/2⁵²: never 0, ½ or 1, and
 * 1 − U is exactly as likely as U.
 */
export function fillUniforms(uniforms: Float64Array, from: number, to: number): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let index = from; index < to; index++) {
    const first = imul(b, 5);
    let shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    const second = imul(b, 5);
    shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
    const high = imul((first << 7) | (first >>> 25), 9) >>> 6;
    const low = imul((second << 7) | (second >>> 25), 9) >>> 6;
    uniforms[index] = (high * 2 ** 26 + low + 0.5) * 2 ** -52;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}
