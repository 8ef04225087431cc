/** The editor of programs. */
import { indentWithTab } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Prec } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, type ViewUpdate } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import type { Mark } from "../replies.ts";
import { inEachLanguage } from "./elements.ts";

const DRAWN = "drawn"; // The kind of an edit that only shows the state.
const INVISIBLE = /[\u00a0\u2000-\u200f\u202f\u205f\u2060\u3000]/;

export class Editor {
  private readonly view: EditorView;
  private marks: Mark[] = [];

  constructor(
    parent: HTMLElement,
    private text: string,
    onChange: (text: string, isReplaced: boolean) => void,
    onCheck: () => void,
  ) {
    const check = () => {
      onCheck();
      return true;
    };
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        basicSetup,
        cpp(),
        syntaxHighlighting(classHighlighter), // The styles give the colours, light or dark.
        lintGutter(),
        Prec.highest(keymap.of([{ key: "Mod-Enter", run: check }, indentWithTab])),
        EditorView.contentAttributes.of({ "aria-labelledby": "editor-label" }),
        highlightSpecialChars({ addSpecialChars: INVISIBLE }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged && !update.transactions[0]?.isUserEvent(DRAWN)) {
            this.text = update.state.doc.toString();
            const isReplaced = replacesMost(update);
            if (isReplaced) {
              queueMicrotask(() => this.mark([]));
            }
            onChange(this.text, isReplaced);
          }
        }),
      ],
    });
  }

  /** As an edit, so that undo brings the student's own text back. */
  show(text: string): void {
    if (text !== this.text) {
      this.text = text;
      const changes = { from: 0, to: this.view.state.doc.length, insert: text };
      this.view.dispatch({ changes, userEvent: DRAWN });
      this.mark([]);
    }
  }

  /** They move with the text as it is edited, and go when it is replaced. */
  mark(marks: Mark[]): void {
    if (marks.length === this.marks.length && marks.every((each, at) => each === this.marks[at])) {
      return;
    }
    this.marks = marks;
    const { state } = this.view;
    const diagnostics = marks
      .filter((mark) => mark.line <= state.doc.lines)
      .map((mark): Diagnostic => {
        const { from, to, text } = state.doc.line(mark.line);
        const indent = text.length - text.trimStart().length;
        const renderMessage = () => {
          const words = document.createElement("div");
          words.append(...inEachLanguage(mark.message, "textContent"));
          return words;
        };
        const message = mark.message.en;
        return { from: from + indent, to, severity: "error", message, renderMessage };
      });
    this.view.dispatch(setDiagnostics(state, diagnostics));
    if (diagnostics[0]) {
      const { top } = this.view.lineBlockAt(Math.min(...diagnostics.map((each) => each.from)));
      this.view.scrollDOM.scrollTop = top - this.view.scrollDOM.clientHeight / 2;
    }
  }
}

/** Then it is another program, as when one is pasted over the last. */
function replacesMost({ changes, startState }: ViewUpdate): boolean {
  let removed = 0;
  changes.iterChangedRanges((from, to) => {
    removed += to - from;
  });
  return 2 * removed > startState.doc.length;
}
