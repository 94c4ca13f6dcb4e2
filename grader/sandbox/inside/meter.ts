import { nextUniform } from './generator';
import { halt } from './halt';

/** What the current call to the student's code has used, and may use. */
export const meter = {
  uniforms: 0,
  turns: 0,
  givenCalls: 0,
  uniformLimit: 0,
  turnLimit: 0,
  /** Whether the call's first uniform is `chosenUniform[0]`. */
  choosing: false,
  usedMathRandom: false,
};

export const chosenUniform = new Float64Array(1);

export function resetMeter(): void {
  meter.uniforms = 0;
  meter.turns = 0;
  meter.givenCalls = 0;
}

export function rng(): number {
  if (++meter.uniforms > meter.uniformLimit) halt('neverAccepts');
  if (meter.choosing && meter.uniforms === 1) return chosenUniform[0];
  return nextUniform();
}

/** The compiler puts a call to this at the top of every loop body. */
export function loopTurn(): void {
  if (++meter.turns > meter.turnLimit) halt('endlessLoop');
}
