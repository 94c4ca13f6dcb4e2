import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { command, environment } from '../support/command';

/** Gives the function that starts `montegrade review` in a folder, and stops each server after its test. */
export function useReviewServer() {
  const running = new Set();
  afterEach(() => Promise.all([...running].map((stop) => stop('SIGKILL'))));

  return async (cwd) => {
    const child = spawn(process.execPath, [command, 'review'], {
      cwd,
      env: environment(),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const ended = once(child, 'exit');
    const stop = async (signal) => {
      running.delete(stop);
      child.kill(signal);
      return (await ended)[0];
    };
    running.add(stop);
    const [printed] = await once(child.stdout, 'data');
    return { url: /http\S+/.exec(String(printed))[0], stop };
  };
}

/** Presses keys as a marker does: `⇥` is Tab, `⏎` is Enter and `⎋` is Escape. */
export async function press(page, keys) {
  const named = { '⇥': 'Tab', '⏎': 'Enter', '⎋': 'Escape' };
  for (const part of keys.split(/([⇥⏎⎋])/)) {
    await (named[part] ? page.keyboard.press(named[part]) : page.keyboard.type(part));
  }
}

export const chips = (page) => page.locator('.chip b').allTextContents();

export const upToDate = (page) => page.waitForSelector('#status.pass');

/** The file that review.html downloads. */
export async function saved(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('s')]);
  return readFileSync(await download.path(), 'utf8');
}
