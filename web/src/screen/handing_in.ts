/** The report to save, or to copy where a browser drops downloads. Both carry the student's name. */

import { follow, recall, remember } from "../loading/storage.ts";
import { type Check, change, drawWith, isInEditor, state } from "../state.ts";
import { byId, download, showValue } from "./elements.ts";

const LONGEST_NAME = 60;

export function offerHandingIn(): void {
  const student = byId<HTMLInputElement>("student");
  const copy = byId<HTMLTextAreaElement>("copy-text");
  const name = () => (state.student ?? "").replace(/\s+/g, " ").trim().slice(0, LONGEST_NAME);
  const toCopy = () => (state.check ? withResult(state.check, name()) : "");
  follow("student", () => change({ student: recall("student") }));
  student.oninput = () => remember("student", student.value);

  byId("save").onclick = () => {
    const inFileName = name().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    const fileName = ["minreq-report", ...inFileName].join("-");
    if (state.check) {
      download(`${fileName}.html`, report(state.check, name()), "text/html");
    }
  };
  byId("copy").onclick = async () => {
    const text = toCopy();
    const written = navigator.clipboard?.writeText(text).then(() => text);
    change({ copied: { onClipboard: await written?.catch(() => undefined) } });
    queueMicrotask(() => copy.select());
  };
  drawWith(() => {
    const text = state.copied ? toCopy() : "";
    const isOnClipboard = state.copied?.onClipboard === text;
    byId("copy-result").hidden = !state.copied;
    byId("copied").hidden = !isOnClipboard;
    byId("not-copied").hidden = isOnClipboard;
    showValue(copy, text);
    showValue(student, state.student ?? "");
  });
}

function date(check: Check): string {
  return new Date(check.time).toLocaleString(state.language, {
    dateStyle: "long",
    timeStyle: "short",
  });
}

function report(check: Check, student: string): string {
  const page = new DOMParser().parseFromString(check.report?.[state.language] ?? "", "text/html");
  page.querySelector("[data-fill=student]")?.replaceChildren(student);
  page.querySelector("[data-fill=date]")?.replaceChildren(date(check));
  const old = page.querySelector("[data-fill=old]");
  if (isInEditor(check.program)) {
    old?.remove();
  } else {
    old?.removeAttribute("hidden");
  }
  return `<!doctype html>\n${page.documentElement.outerHTML}`;
}

/** As a comment above the program, which `_classroom/recognising.py` knows and takes off. */
function withResult(check: Check, student: string): string {
  const warning = byId("older").querySelector(`[data-language=${state.language}]`)?.textContent;
  const lines = [
    student && `AUTHOR: ${student}`, // With no name, the program's own line counts.
    `LANG: ${check.program.kind.toUpperCase()}`,
    date(check),
    check.score?.words[state.language],
    !isInEditor(check.program) && warning,
  ];
  const comment = lines.filter(Boolean).join("\n").replace(/[*\\]/g, " ");
  return `/*\n${comment}\n*/\n${check.program.text}`;
}
