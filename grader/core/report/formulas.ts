import type MarkdownIt from 'markdown-it';
import type { StateBlock, StateInline } from 'markdown-it';
import temml from 'temml';

/** Teaches markdown-it `$…$` and `$$…$$`, which become MathML. */
export function formulas(markdown: MarkdownIt): void {
  markdown.inline.ruler.before('escape', 'formula', inlineFormula);
  markdown.block.ruler.before('fence', 'formula', blockFormula, { alt: ['paragraph'] });
  markdown.renderer.rules.formula = (tokens, index) => {
    const { content, markup } = tokens[index];
    const displayMode = markup === '$$';
    try {
      const mathml = temml.renderToString(content, { displayMode, throwOnError: true });
      return displayMode ? `<span class="formula" tabindex="0">${mathml}</span>` : mathml;
    } catch {
      // A slip in one formula should not cost a class its reports: the TeX is still readable.
      return `<code class="tex">${markdown.utils.escapeHtml(content)}</code>`;
    }
  };
}

// As in Pandoc, no space inside the dollars and no digit after them, so "$5 or $6" stays text.
const FORMULA =
  /(\$\$)((?:\\[^]|[^\\$]|\$(?!\$))+)\$\$|(\$)(?!\s)((?:\\[^]|[^\\$`])+)(?<!(?<!\\)\s)\$(?!\d)/y;

function inlineFormula(state: StateInline, silent: boolean): boolean {
  FORMULA.lastIndex = state.pos;
  const match = FORMULA.exec(state.src);
  if (!match || FORMULA.lastIndex > state.posMax) return false;
  if (!silent) {
    const token = state.push('formula', 'math', 0);
    [token.markup, token.content] = [match[1] ?? match[3], match[2] ?? match[4]];
  }
  state.pos += match[0].length;
  return true;
}

/** Read before Markdown does, which would take a line that starts with + or − for a list. */
function blockFormula(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith('$$', state.bMarks[first] + state.tShift[first])) return false;
  for (let last = first; last < end; last++) {
    const text = state.getLines(first, last + 1, state.blkIndent, false).trim();
    const closing = text.indexOf('$$', 2);
    if (closing < 0) continue;
    if (closing < text.length - 2) return false;
    if (silent) return true;
    const token = state.push('formula', 'math', 0);
    [token.markup, token.content] = ['$$', text.slice(2, -2)];
    state.line = last + 1;
    return true;
  }
  return false;
}
