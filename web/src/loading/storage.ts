/** The texts that the browser keeps. If it refuses to, they last until the page is closed. */
import { change } from "../state.ts";

export const MOST_CHARACTERS = Number(document.body.dataset.most);

const unstored = new Map<string, string>();
const followers = new Map<string, () => void>();

/** A longer text is neither used nor kept, so that it cannot take the room of the programs. */
export function fits(text: string): boolean {
  return text.length <= MOST_CHARACTERS;
}

export function recall(key: string): string | undefined {
  try {
    return unstored.get(key) ?? localStorage.getItem(`minreq:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function recallList<Item>(key: string): Item[] {
  try {
    return JSON.parse(recall(key) ?? "[]").filter(Boolean);
  } catch {
    return [];
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`minreq:${key}`, value);
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
  change({ isUnstored: unstored.size > 0 });
  followers.get(key)?.();
}

/** Calls `load` now, and whenever this tab or another has stored something under that key. */
export function follow(key: string, load: () => void): void {
  followers.set(key, load);
  addEventListener("storage", (event) => [null, `minreq:${key}`].includes(event.key) && load());
  load();
}
