/** A wrong answer to `exponential`, and one of its known mistakes. */
export const RATE_AS_MEAN = `export function sample(rng: () => number, { lambda }: { lambda: number }) {
  return -lambda * Math.log(1 - rng());
}
`;

/** Every way that we know to give orders to GitHub Actions, or to open Markdown, HTML or XML. */
export const UNRULY = [
  '::add-mask::a',
  '   ::error::b',
  'c ##[error]d\r::stop-commands::e',
  '\u001b[2J%0A::warning::f',
  '</pre><img src=x> ![g](https://example.org/g.png) ]]> & | `h` \u0000\uFFFF',
  '',
  '# heading',
  '    at i (exponential.ts:1:1)',
].join('\n');

/** An answer to `exponential` that prints that, throws it, and has some in its source too. */
export const UNRULY_ANSWER = `// ##[error]in the source
export function sample() {
  console.log(${JSON.stringify(UNRULY)});
  throw new Error(${JSON.stringify(UNRULY)});
}
`;

/** The lines of a log that the GitHub runner would obey. */
export const commandsIn = (log) => log.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line));
