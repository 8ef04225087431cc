/** A program from a file that the student has chosen, or has dropped on the editor. */
import { fits, MOST_CHARACTERS } from "../loading/storage.ts";
import { change, type Program } from "../state.ts";
import { byId } from "./elements.ts";

const MOST_BYTES_A_CHARACTER = 3;

export function offerOpening(onProgram: (program: Program) => void): void {
  async function open(file: File | undefined): Promise<void> {
    const program = file && (await programIn(file));
    if (program) {
      onProgram(program);
    }
  }

  const chooser = byId<HTMLInputElement>("file");
  byId("open").onclick = () => chooser.click();
  chooser.onchange = async () => {
    await open(chooser.files?.[0]);
    chooser.value = "";
  };
  // These come before the editor's own, which would put the file's text in at the pointer.
  for (const name of ["dragover", "drop"] as const) {
    const take = (event: DragEvent) => {
      if (event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        open(name === "drop" ? event.dataTransfer.files[0] : undefined);
      }
    };
    byId("editor").addEventListener(name, take, { capture: true });
  }
}

/** Says why not, if it is none. */
async function programIn(file: File): Promise<Program | undefined> {
  const start = file.slice(0, MOST_BYTES_A_CHARACTER * (MOST_CHARACTERS + 2));
  const bytes = await start.arrayBuffer().catch(() => undefined); // A folder cannot be read.
  const text = decoded(new Uint8Array(bytes ?? []));
  const complaint = bytes ? complaintAbout(text) : "not-text";
  change({ complaint });
  const kind = /\.c(\.txt)?$/i.test(file.name) ? "c" : "c++";
  return complaint ? undefined : { text, kind, name: file.name };
}

function complaintAbout(text: string) {
  if (text.includes("\0") || text.startsWith("%PDF")) {
    return "not-text";
  }
  return !fits(text) ? "too-large" : text ? undefined : "empty";
}

/** As editors on Windows save it: in UTF-8, UTF-16 or the Thai code page. */
function decoded(bytes: Uint8Array): string {
  const wide = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0];
  try {
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-874").decode(bytes);
  }
}
