/** A field for an input. An example may take its place, and the student's own can come back. */
import { fits, follow, recall, recallList, remember } from "../loading/storage.ts";
import { change, changeIn, drawWith, type Input } from "../state.ts";
import { byId, showValue } from "./elements.ts";

const MOST_EARLIER = 10;

export class InputField {
  constructor(
    private readonly id: string,
    private readonly input: Input,
  ) {
    const [field, back] = [byId<HTMLTextAreaElement>(id), byId(`${id}-back`)];
    const isOwn = recall(id) !== undefined || field.value !== field.defaultValue;
    changeIn(input, { text: recall(id) ?? field.value, isOwn });
    follow(`earlier-${id}`, () => changeIn(input, { earlier: recallList(`earlier-${id}`) }));
    field.oninput = () => this.takeOwn(field.value);
    back.onclick = () => {
      const [newest = "", ...older] = this.others();
      this.store([...older, ...this.own(), newest]);
      this.takeOwn(newest);
    };
    drawWith(() => {
      showValue(field, input.text);
      back.hidden = this.others(input.earlier).length === 0;
    });
  }

  show(example: string): void {
    if (example !== this.input.text) {
      this.store([...this.own(), ...this.others()]);
      changeIn(this.input, { text: example, isOwn: false });
    }
  }

  private takeOwn(text: string): void {
    changeIn(this.input, { text, isOwn: true });
    change({ complaint: undefined });
    if (fits(text)) {
      remember(this.id, text);
    }
  }

  private own(): string[] {
    return this.input.isOwn && this.input.text.trim() ? [this.input.text] : [];
  }

  private others(earlier = recallList<string>(`earlier-${this.id}`)): string[] {
    return earlier.filter((each) => each !== this.input.text);
  }

  private store(inputs: string[]): void {
    remember(`earlier-${this.id}`, JSON.stringify(inputs.filter(fits).slice(0, MOST_EARLIER)));
  }
}
