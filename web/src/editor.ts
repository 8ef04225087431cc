/** The editor of programs. */
import { indentWithTab } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Prec } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import type { Language, Mark } from "./messages.ts";

export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    text: string,
    onChange: (isReplaced: boolean) => void,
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
        EditorView.updateListener.of(
          (update) => update.docChanged && onChange(replacesMost(update)),
        ),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** As an edit, so that undo brings the student's own text back. */
  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(marks: Mark[], language: Language): void {
    const { state } = this.view;
    const diagnostics = marks
      .filter((mark) => mark.line <= state.doc.lines)
      .map((mark): Diagnostic => {
        const { from, to, text } = state.doc.line(mark.line);
        const indent = text.length - text.trimStart().length;
        return { from: from + indent, to, severity: "error", message: mark.message[language] };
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
