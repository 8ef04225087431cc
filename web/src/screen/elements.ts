/** What the views share: finding and filling elements, and a few actions. */
import { fits } from "../loading/storage.ts";
import type { InEach } from "../replies.ts";
import { change } from "../state.ts";

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function all<Kind extends HTMLElement = HTMLElement>(selector: string): Kind[] {
  return [...document.querySelectorAll<Kind>(selector)];
}

/** The package's templates have escaped all that is the student's. */
export function inEachLanguage(content: InEach, as: "innerHTML" | "textContent"): HTMLElement[] {
  return Object.entries(content).map(([name, value]) => {
    const element = document.createElement("div");
    element.dataset.language = name;
    element[as] = value;
    return element;
  });
}

/** To set the same text again would move the cursor. */
export function showValue(field: { value: string }, text: string): void {
  if (field.value !== text) {
    field.value = text;
  }
}

const filled = new WeakMap<HTMLElement, InEach[]>();

/** What the element holds already is left alone, so that a reader keeps the place in it. */
export function fill(
  element: HTMLElement,
  contents: (InEach | undefined)[],
  as: "innerHTML" | "textContent",
): void {
  const wanted = contents.filter((each) => each !== undefined);
  let shown = filled.get(element) ?? [];
  if (shown.some((each, at) => each !== wanted[at])) {
    element.replaceChildren();
    shown = [];
  }
  element.append(...wanted.slice(shown.length).flatMap((each) => inEachLanguage(each, as)));
  filled.set(element, wanted);
}

/** Says why not, if not. */
export function isFitToSend(...texts: string[]): boolean {
  const isEmpty = texts.some((text) => !text.trim());
  const isLarge = !texts.every(fits);
  change({ complaint: isLarge ? "too-large" : isEmpty ? "empty" : undefined });
  return !(isEmpty || isLarge);
}

export function download(name: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
