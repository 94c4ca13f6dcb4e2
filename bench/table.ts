import { availableParallelism, cpus } from 'node:os';

/** Prints a Markdown table, ready for the docs. */
export function printTable(header: string[], rows: (string | number)[][]): void {
  const lines = [header, header.map(() => '---'), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
}

export function machine(): string {
  return `${availableParallelism()} cores (${cpus()[0].model}), Node ${process.versions.node}`;
}
