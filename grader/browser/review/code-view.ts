import hljs from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import type { Evidence } from '../../core/common/results';
import { make } from './page';

hljs.registerLanguage('typescript', typescript);

/** A file, coloured and numbered, with some of its lines marked. */
export function codeView(
  { path, text }: Evidence['code'],
  marked: number[] = [],
  owner?: string,
): HTMLElement {
  // highlight.js escapes the code.
  const coloured = make('template', {
    innerHTML: hljs.highlight(text, { language: 'typescript' }).value,
  });
  const lines = [make('code')];
  const pieces = document.createTreeWalker(coloured.content, NodeFilter.SHOW_TEXT);
  while (pieces.nextNode()) {
    const { textContent, parentElement } = pieces.currentNode;
    textContent!.split('\n').forEach((piece, at) => {
      if (at > 0) lines.push(make('code'));
      lines.at(-1)!.append(parentElement ? make('span', parentElement.className, piece) : piece);
    });
  }
  const rows = lines.map((line, at) =>
    make('div', marked.includes(at + 1) ? 'row noted' : 'row', make('i', {}, String(at + 1)), line),
  );
  return make(
    'div',
    'listing',
    make('p', 'path', owner && make('b', {}, `${owner} · `), path),
    ...rows,
  );
}
