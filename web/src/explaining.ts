/** The view that explains an input. */
import type { Engine } from "./engine.ts";
import { InputField } from "./inputs.ts";
import { byId, fill, isFitToSend, language } from "./page.ts";
import { change, drawWith, type State, state } from "./state.ts";

export class Explaining {
  private readonly input = new InputField("input");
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
    const input = this.input.text;
    if (isFitToSend(input)) {
      const explain: State["explain"] = { progress: "running", input };
      this.engine.stop(state.explain);
      this.engine.ask(explain, ["explain", input], (reply) => {
        explain.explanation = reply.type === "explanation" ? reply : explain.explanation;
      });
      change({ explain });
    }
  }

  /** Only one language is in the page at a time, as its scenarios have ids. */
  private draw(): void {
    const explanation = state.explain?.explanation;
    const isOld = explanation !== undefined && state.explain?.input !== this.input.text;
    byId("explain-old").hidden = !isOld;
    byId("explanation").classList.toggle("old", isOld);
    byId("remark").hidden = !explanation?.remark.en;
    byId("remark").classList.toggle("F", explanation?.isError === true);
    fill(byId("remark"), [explanation?.remark], "textContent");
    const page = explanation?.page?.[language()] ?? "";
    if (page !== this.drawn) {
      const main = new DOMParser().parseFromString(page, "text/html").querySelector("main");
      main?.querySelector("h1")?.remove();
      byId("scenarios").replaceChildren(...(main?.childNodes ?? []));
      this.drawn = page;
    }
  }
}
