import { clip, describe } from './describe';

/** `room` is how many more characters are kept. Once it is spent, printing costs nothing. */
export const printed = { text: '', room: 0 };

function print(...values: unknown[]): void {
  if (printed.room <= 0) return;
  let line = '';
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    line += (index > 0 ? ' ' : '') + (typeof value === 'string' ? value : describe(value, 1000));
  }
  printed.text += `${clip(line, printed.room)}\n`;
  printed.room -= line.length + 1;
}

export function installConsole(): void {
  const methods = (globalThis as unknown as { console: Record<string, unknown> }).console;
  for (const name of Object.keys(methods)) methods[name] = (): void => {};
  for (const name of ['log', 'info', 'warn', 'error', 'debug', 'table', 'dir', 'trace']) {
    methods[name] = print;
  }
}
