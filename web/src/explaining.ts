/** The view that explains an input. */
import type { Engine } from "./engine.ts";
import type { Explanation } from "./messages.ts";
import { byId, isFitToSend, language, recall, remember } from "./page.ts";

export class Explaining {
  private readonly input = byId<HTMLTextAreaElement>("input");
  private readonly result = byId("explanation");

  constructor(private readonly engine: Engine) {
    this.input.value = recall("input") ?? "";
    this.input.oninput = () => remember("input", this.input.value);
    byId("explain").onclick = () => this.explain();
    byId("example-input").onclick = () => this.open(byId("example-input").dataset.text ?? "");
  }

  open(text: string): void {
    this.input.value = text;
    remember("input", text);
    this.explain();
  }

  /** After a change of language. */
  refresh(): void {
    if (this.result.hasChildNodes() && !byId("explain-view").hidden) {
      this.explain();
    } else {
      this.result.replaceChildren();
    }
  }

  private explain(): void {
    const text = this.input.value;
    this.result.replaceChildren();
    if (isFitToSend(text.length)) {
      this.engine.ask(["explain", text, language()], (reply) => {
        if (reply.type === "explanation") {
          this.show(reply);
        }
      });
    }
  }

  private show({ page, error }: Explanation): void {
    if (page) {
      const main = new DOMParser().parseFromString(page, "text/html").querySelector("main");
      main?.querySelector("h1")?.remove();
      this.result.replaceChildren(...(main?.childNodes ?? []));
    } else {
      const message = document.createElement("p");
      message.className = "lead F";
      message.textContent = error ?? "";
      this.result.replaceChildren(message);
    }
  }
}
