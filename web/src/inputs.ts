/** A field for an input. An example may take its place, and the student's own can come back. */
import { byId, recall, recallList, remember } from "./page.ts";
import { change, drawWith } from "./state.ts";

const MOST_EARLIER = 10;

export class InputField {
  private readonly field: HTMLTextAreaElement;
  private isOwn: boolean;

  constructor(private readonly id: string) {
    const back = byId(`${id}-back`);
    this.field = byId<HTMLTextAreaElement>(id);
    this.isOwn = recall(id) !== undefined || this.field.value !== this.field.defaultValue;
    this.field.value = recall(id) ?? this.field.value;
    this.field.oninput = () => {
      this.isOwn = true;
      remember(id, this.text);
      change({ complaint: undefined });
    };
    back.onclick = () => {
      const [newest = "", ...older] = this.others();
      this.store([...older, ...this.own(), newest]);
      this.field.value = newest;
      this.field.dispatchEvent(new Event("input"));
    };
    drawWith(() => {
      back.hidden = this.others().length === 0;
    });
  }

  get text(): string {
    return this.field.value;
  }

  show(example: string): void {
    if (example !== this.text) {
      this.store([...this.own(), ...this.others()]);
      this.field.value = example;
      this.isOwn = false;
    }
  }

  private own(): string[] {
    return this.isOwn && this.text.trim() ? [this.text] : [];
  }

  private others(): string[] {
    return recallList<string>(`earlier-${this.id}`).filter((each) => each !== this.text);
  }

  private store(inputs: string[]): void {
    remember(`earlier-${this.id}`, JSON.stringify(inputs.slice(0, MOST_EARLIER)));
  }
}
