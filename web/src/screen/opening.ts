/** A program from a file that the student has chosen. */
import { change, type Program } from "../state.ts";
import { MOST_CHARACTERS } from "./elements.ts";

const MOST_BYTES_A_CHARACTER = 3;

/** Says why not, if it is none. */
export async function programIn(file: File): Promise<Program | undefined> {
  const start = file.slice(0, MOST_BYTES_A_CHARACTER * (MOST_CHARACTERS + 2));
  const text = decoded(new Uint8Array(await start.arrayBuffer()));
  const complaint = complaintAbout(text);
  change({ complaint });
  const kind = /\.c(\.txt)?$/i.test(file.name) ? "c" : "c++";
  return complaint ? undefined : { text, kind, name: file.name };
}

function complaintAbout(text: string) {
  if (text.includes("\0") || /^(%PDF|\{\\rtf)/.test(text)) {
    return "not-text";
  }
  return text.length > MOST_CHARACTERS ? "too-large" : text ? undefined : "empty";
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
