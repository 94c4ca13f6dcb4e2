import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { type Diagnostic, linter, lintGutter, lintKeymap } from '@codemirror/lint';
import {
  Annotation,
  EditorState,
  type Extension,
  Prec,
  StateEffect,
  StateField,
} from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Say } from '../../core/common/wording';
import type { WorkerCompiler } from '../host/worker-compiler';
import type { Homework } from './homework';

export interface EditorOptions {
  parent: HTMLElement;
  /** Its name for a screen reader. */
  label: string;
  homework: Homework;
  compiler: WorkerCompiler;
  say: Say;
  onEdit(): void;
  /** Ctrl-Enter. */
  onSubmit(): void;
}

// Long enough that a line being typed is not yet complained of.
const NOTES_DELAY_MS = 900;

// The classes of the listings in reports, so that code looks the same in both.
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], class: 'hljs-keyword' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: 'hljs-title',
  },
  { tag: [tags.number, tags.string], class: 'hljs-number' },
  { tag: tags.typeName, class: 'hljs-type' },
  { tag: tags.comment, class: 'hljs-comment' },
]);

const markLines = StateEffect.define<number[]>();
const FAULTY = Decoration.line({ class: 'faulty' });

/** The lines that a diagnosis names. Each mark moves with its line. */
const markedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(markLines))?.value as number[] | undefined;
    if (!lines) return marks.map(changes);
    const starts = lines.map((line) => newDoc.line(Math.min(line, newDoc.lines)).from);
    return Decoration.set(
      [...new Set(starts)].map((start) => FAULTY.range(start)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Marks a change that came from storage, and so need not be stored. */
const fromStorage = Annotation.define<true>();

/** One CodeMirror view, which shows one file at a time and keeps each file's undo history. */
export class Editor {
  path = '';
  private readonly view: EditorView;
  private readonly states = new Map<string, EditorState>();

  constructor(private readonly options: EditorOptions) {
    this.view = new EditorView({ parent: options.parent });
  }

  open(path: string): void {
    if (path !== this.path) {
      this.states.set(this.path, this.view.state);
      this.path = path;
      this.view.setState(this.states.get(path) ?? this.stateOf(path));
    }
    this.refresh();
  }

  /** Shows the file as it is stored, changing no more of the text than differs. */
  refresh(): void {
    const [shown, text] = [this.view.state.doc.toString(), this.options.homework.text(this.path)];
    if (shown === text) return;
    let [from, tail] = [0, 0];
    const shorter = Math.min(shown.length, text.length);
    while (from < shorter && shown[from] === text[from]) from++;
    while (tail < shorter - from && shown.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const changes = { from, to: shown.length - tail, insert: text.slice(from, text.length - tail) };
    this.view.dispatch({ changes, annotations: fromStorage.of(true), effects: markLines.of([]) });
  }

  mark(path: string, lines: number[]): void {
    const effects = markLines.of(lines);
    if (path === this.path) return this.view.dispatch({ effects });
    this.states.set(path, (this.states.get(path) ?? this.stateOf(path)).update({ effects }).state);
  }

  goTo(line: number): void {
    const { doc } = this.view.state;
    this.view.dispatch({
      selection: { anchor: doc.line(Math.min(line, doc.lines)).to },
      scrollIntoView: true,
    });
    this.view.focus();
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text));
    this.view.focus();
  }

  focus(): void {
    this.view.focus();
  }

  private stateOf(path: string): EditorState {
    const { label, homework, say, onEdit, onSubmit } = this.options;
    const submit = (): boolean => (onSubmit(), true);
    const phrases = {
      Diagnostics: say('lab.typeNotes'),
      'No diagnostics': say('lab.noTypeNotes'),
      Completions: say('lab.completions'),
      close: say('lab.close'),
    };
    return EditorState.create({
      doc: homework.text(path),
      extensions: [
        history(),
        highlightSpecialChars(),
        EditorView.lineWrapping,
        EditorState.phrases.of(phrases),
        EditorView.contentAttributes.of({ 'aria-label': label }),
        // Tab is left to the browser, so that the keyboard can leave the editor.
        Prec.highest(
          keymap.of([
            { key: 'Mod-Enter', run: submit },
            { key: 'Tab', run: acceptCompletion },
          ]),
        ),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        markedLines,
        path.endsWith('.ts') ? this.codeExtensions(path) : [],
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (!docChanged || transactions.every((one) => one.annotation(fromStorage))) return;
          homework.edit(path, state.doc.toString());
          onEdit();
        }),
      ],
    });
  }

  private codeExtensions(path: string): Extension {
    const { homework, compiler } = this.options;
    async function typeNotes({ state }: EditorView): Promise<Diagnostic[]> {
      // What the instructor gave has none, and the compiler may be wanted for a first check.
      if (!homework.isBegun(path)) return [];
      const notes = await compiler.typeNotes({ files: homework.sources(path) });
      const within = (at: number): number => Math.min(at, state.doc.length);
      return notes.map(({ from, to, message }) => ({
        from: within(from),
        to: within(to),
        message,
        severity: 'warning',
      }));
    }
    async function complete(context: CompletionContext): Promise<CompletionResult | null> {
      const word = context.matchBefore(/[\p{L}_$][\p{L}\p{N}_$]*/u);
      if (!word && !context.explicit && !context.matchBefore(/[\p{L})\]]\./u)) return null;
      const found = await compiler.completions({
        files: homework.sources(path),
        position: context.pos,
      });
      const options = found.map(({ label, kind, isLocal }) => ({
        label,
        type: ICONS[kind] ?? 'variable',
        boost: Number(isLocal),
      }));
      return { from: word?.from ?? context.pos, options, validFor: /^[\p{L}\p{N}_$]*$/u };
    }
    return [
      typescriptLanguage,
      syntaxHighlighting(COLOURS),
      lineNumbers(),
      lintGutter(),
      highlightActiveLineGutter(),
      indentOnInput(),
      bracketMatching(),
      linter(typeNotes, { delay: NOTES_DELAY_MS }),
      // Enter takes a suggestion only once one is chosen, so it never swallows a new line.
      autocompletion({ override: [complete], selectOnOpen: false }),
    ];
  }
}

const ICONS: Record<string, string | undefined> = {
  function: 'function',
  method: 'function',
  property: 'property',
  keyword: 'keyword',
};
