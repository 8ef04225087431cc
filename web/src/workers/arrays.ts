/**
 * The linker spells out every zero of an array, several times over: 40 MB of them take 190 MB.
 * So the large arrays are taken out of LLVM's text, and get addresses past the end of all else.
 * `runtime/memory.c` starts the heap after them.
 */
import { PAGE } from "./memory.ts";

const LARGE = 1 << 20; // Bytes.
const NAME = /(?:"[^"]*"|[-\w$.]+)/.source;
const ZEROED = new RegExp(`^(@${NAME}) = [\\w ]*\\bglobal (.*) zeroinitializer(?:, .*)?$`, "gm");
const NAMED_TYPE = new RegExp(`^(%${NAME}) = type (.*)$`, "gm");
const TOKEN = new RegExp(`%${NAME}|<\\{|\\}>|\\w+|[^\\s,]`, "g");
const USE_OR_TEXT = new RegExp(`@${NAME}|"[^"]*"`, "g");
const SUMMARY = /^\^.*$/gm; // It names the arrays too, and the linker does not need it.
const PLAIN_SIZES: Record<string, number> = { ptr: 4, half: 2, float: 4, double: 8, fp128: 16 };

type Layout = [size: number, alignment: number];

export function withoutLargeArrays(text: string): { text: string; arrayBytes: number } {
  const types = new Map([...text.matchAll(NAMED_TYPE)].map(([, name, body]) => [name, body]));
  const addresses = new Map<string, string>();
  let arrayBytes = 0;
  const rest = text.replace(SUMMARY, "").replace(ZEROED, (line, name: string, type: string) => {
    const [size] = layout(tokens(type), types);
    if (!(size >= LARGE) || line.includes("thread_local")) {
      return line;
    }
    addresses.set(name, `getelementptr (i8, ptr @__heap_end, i32 ${arrayBytes % 2 ** 31})`);
    arrayBytes += roundedUp(size, 64);
    return "";
  });
  arrayBytes = roundedUp(arrayBytes, PAGE);
  const lines = [
    rest.replace(USE_OR_TEXT, (token) => addresses.get(token) ?? token),
    "@__heap_end = external global [0 x i8]",
    `@minreq_array_bytes = constant i32 ${arrayBytes % 2 ** 31}`,
  ];
  return { text: lines.join("\n"), arrayBytes };
}

/** In reverse, so that each `pop` gives the next. */
function tokens(type: string | undefined): string[] {
  return (type?.match(TOKEN) ?? []).reverse();
}

/** Reads one type. One that it does not know has no number for a size, and stays with the linker. */
function layout(left: string[], types: Map<string | undefined, string | undefined>): Layout {
  const first = left.pop() ?? "";
  if (first === "[" || first === "<") {
    const count = Number(left.pop());
    left.pop(); // The x.
    const [size, alignment] = layout(left, types);
    left.pop();
    return [count * size, first === "<" ? count * size : alignment];
  }
  if (first === "{" || first === "<{") {
    let [size, alignment] = [0, 1];
    while (left.length > 0 && !left.at(-1)?.startsWith("}")) {
      const [own, wanted] = layout(left, types);
      const step = first === "<{" ? 1 : wanted;
      size = roundedUp(size, step) + own;
      alignment = Math.max(alignment, step);
    }
    left.pop();
    return [roundedUp(size, alignment), alignment];
  }
  if (types.has(first)) {
    return layout(tokens(types.get(first)), types);
  }
  const bytes = Math.ceil(Number(/^i(\d+)$/.exec(first)?.[1]) / 8);
  const size = PLAIN_SIZES[first] ?? 2 ** Math.ceil(Math.log2(bytes));
  return [size, Math.min(size, 16)];
}

function roundedUp(value: number, step: number): number {
  return Math.ceil(value / step) * step;
}
