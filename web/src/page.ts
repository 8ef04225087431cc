/** What all of the page shares: its elements, its language, its views and its status line. */
import type { InEach, Language, State } from "./messages.ts";

const VIEWS = ["task", "check", "explain", "lesson"];
const MOST_CHARACTERS = Number(document.body.dataset.most);

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function all<Kind extends HTMLElement = HTMLElement>(selector: string): Kind[] {
  return [...document.querySelectorAll<Kind>(selector)];
}

/** A browser may refuse to store anything. Then it is kept until the page is closed. */
const unstored = new Map<string, string>();

export function recall(key: string): string | undefined {
  try {
    return unstored.get(key) ?? localStorage.getItem(`minreq:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`minreq:${key}`, value);
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
}

export function language(): Language {
  return document.documentElement.lang === "th" ? "th" : "en";
}

export function setLanguage(wanted: string): void {
  document.documentElement.lang = wanted.toLowerCase().startsWith("th") ? "th" : "en";
  for (const option of all("option[data-en]")) {
    option.textContent = option.dataset[language()] ?? "";
  }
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

/** The address ends in a view's name, or in a part of the lesson. */
export function showView(): void {
  const wanted = location.hash.slice(1).replace("part-task", "task") || "check";
  const part = /^part-(\w+)$/.exec(wanted)?.[1];
  const view = part ? "lesson" : VIEWS.includes(wanted) ? wanted : "explain"; // Or a scenario's.
  for (const name of VIEWS) {
    byId(`${name}-view`).hidden = name !== view;
  }
  for (const link of all<HTMLAnchorElement>("nav a")) {
    link.setAttribute("aria-current", link.hash === `#${view}` ? "page" : "false");
  }
  const holder = byId(`${view}-view`).querySelector(".status");
  byId("status").hidden = !holder;
  holder?.append(byId("status"));
  if (part) {
    all(`[data-language=${language()}] [data-part="${part}"]`)[0]?.scrollIntoView();
  }
}

export function goTo(view: string): void {
  history.pushState(null, "", `#${view}`);
  showView();
  scrollTo(0, 0);
}

export function showState(state: State, share?: number): void {
  for (const line of all("#status [data-state]")) {
    line.hidden = line.dataset.state !== state;
  }
  if (share !== undefined) {
    for (const bar of all<HTMLProgressElement>("[data-state=loading] progress")) {
      bar.value = share;
    }
  }
}

/** Says why not, if not. */
export function isFitToSend(size: number): boolean {
  const isFit = size > 0 && size <= MOST_CHARACTERS;
  if (!isFit) {
    showState(size ? "too-large" : "empty");
  }
  return isFit;
}
