import { createColors } from 'picocolors';

const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
const isTerminal = Boolean(process.stdout.isTTY) && TERM !== 'dumb';

/** On a terminal, or on request. picocolors alone would also colour pipes on Windows and in CI. */
export const colours = createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal));
