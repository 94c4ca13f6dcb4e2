import Handlebars from 'handlebars';
import hljs from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import type { Place } from '../common/results';
import type { SourceFile } from '../common/source-file';
import { visible } from '../common/text';

hljs.registerLanguage('typescript', typescript);

// Several times a usual answer. Of a longer file, the start and the lines with a remark are shown.
const MOST_CHARACTERS = 6000;
const MOST_LINES = 200;
const LONGEST_LINE = 240;
const CONTEXT_LINES = 2;
const MOST_EXCERPTS = 8;
// Usual code takes three times its length to colour. Tables of numbers take ten, and stay plain.
const MOST_MARKUP = 4;

export interface Annotation extends Place {
  /** Empty if the line is only to be marked. */
  message: string;
  fault?: boolean;
}

export interface Listing {
  path: string;
  /** A row is a line of code, or stands for the lines that were left out. */
  rows: (
    { line: number; html: string; isMarked: boolean; remarks: Annotation[] } | { omitted: number }
  )[];
}

export function listingOf(file: SourceFile, remarks: Annotation[]): Listing {
  const lines = file.text.trimEnd().split('\n');
  const rows: Listing['rows'] = [];
  let reached = 0;
  for (const [start, end] of excerptsOf(lines, remarks)) {
    if (start > reached) rows.push({ omitted: start - reached });
    highlight(lines.slice(start, end).map(shortened)).forEach((html, offset) => {
      const number = start + offset + 1;
      const here = remarks.filter(({ line }) => line && Math.min(line, lines.length) === number);
      rows.push({
        line: number,
        html,
        isMarked: here.length > 0,
        remarks: here.filter(({ message }) => message),
      });
    });
    reached = end;
  }
  if (reached < lines.length) rows.push({ omitted: lines.length - reached });
  return { path: file.path, rows };
}

/** One line, marked, with its neighbours. */
export function excerptOf(file: SourceFile, line: number): Listing {
  const lines = file.text.trimEnd().split('\n');
  const start = Math.max(0, line - 1 - CONTEXT_LINES);
  const shown = highlight(lines.slice(start, line + CONTEXT_LINES).map(shortened));
  const rows = shown.map((html, offset) => {
    const number = start + offset + 1;
    return { line: number, html, isMarked: number === line, remarks: [] };
  });
  return { path: file.path, rows };
}

/** Runs of lines to show, in order, each from its start up to its end. */
function excerptsOf(lines: string[], remarks: Annotation[]): [number, number][] {
  let head = 0;
  let size = 0;
  while (head < Math.min(lines.length, MOST_LINES) && size < MOST_CHARACTERS)
    size += Math.min(LONGEST_LINE, lines[head++].length);
  const excerpts: [number, number][] = [[0, head]];
  const noted = new Set(remarks.map(({ line }) => Math.min(line ?? 0, lines.length)));
  for (const line of [...noted].slice(0, MOST_EXCERPTS).sort((a, b) => a - b)) {
    const start = line - 1 - CONTEXT_LINES;
    const end = Math.min(lines.length, line + CONTEXT_LINES);
    const last = excerpts[excerpts.length - 1];
    if (start <= last[1]) last[1] = Math.max(last[1], end);
    else excerpts.push([start, end]);
  }
  return excerpts;
}

function shortened(line: string): string {
  return visible(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line);
}

/** Escaped and coloured lines. A span that runs over several is closed and reopened on each. */
function highlight(lines: string[]): string[] {
  const code = lines.join('\n');
  const { value } = hljs.highlight(code, { language: 'typescript' });
  if (value.length > MOST_MARKUP * Math.max(code.length, 1000))
    return lines.map(Handlebars.escapeExpression);
  const open: string[] = [];
  return value.split('\n').map((line) => {
    // Only the innermost span decides the colour.
    const reopened = open.slice(-1);
    let depth = reopened.length;
    const body = line.replace(/<span[^>]*>|<\/span>/g, (tag) => {
      if (tag !== '</span>') {
        open.push(tag);
        depth++;
        return tag;
      }
      open.pop();
      if (--depth > 0 || open.length === 0) return tag;
      depth = 1;
      return tag + open[open.length - 1];
    });
    return reopened.join('') + body + '</span>'.repeat(depth);
  });
}
