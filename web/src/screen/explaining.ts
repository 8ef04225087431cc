/** The view that explains an input. */

import { change, changeIn, drawWith, type State, state } from "../state.ts";
import type { Engine } from "../workers/engine.ts";
import { byId, fill, isFitToSend } from "./elements.ts";
import { InputField } from "./inputs.ts";

export class Explaining {
  private readonly input = new InputField("input", state.explainInput);
  private drawn: string | undefined;

  constructor(private readonly engine: Engine) {
    byId("explain").onclick = () => this.explain();
    byId("example-input").onclick = () => this.open(byId("example-input").dataset.text ?? "");
    drawWith(() => this.draw());
  }

  open(text: string): void {
    this.input.show(text);
    this.explain();
  }

  private explain(): void {
    const input = state.explainInput.text;
    if (isFitToSend(input)) {
      const explain: State["explain"] = { progress: "running", input };
      this.engine.stop(state.explain);
      this.engine.ask(explain, ["explain", input], (reply) => {
        if (reply.type === "explanation") {
          changeIn(explain, { explanation: reply });
        }
      });
      change({ explain });
    }
  }

  /** Only one language is in the page at a time, as its scenarios have ids. */
  private draw(): void {
    const explanation = state.explain?.explanation;
    const isOld = explanation !== undefined && state.explain?.input !== state.explainInput.text;
    byId("explain-old").hidden = !isOld;
    byId("explanation").classList.toggle("old", isOld);
    byId("remark").hidden = !explanation?.remark.en;
    byId("remark").classList.toggle("F", explanation?.isError === true);
    fill(byId("remark"), [explanation?.remark], "textContent");
    const page = explanation?.page?.[state.language] ?? "";
    if (page !== this.drawn) {
      const main = new DOMParser().parseFromString(page, "text/html").querySelector("main");
      main?.querySelector("h1")?.remove();
      byId("scenarios").replaceChildren(...(main?.childNodes ?? []));
      this.drawn = page;
    }
  }
}
