/** Python's archives, with the modules that the page imports compiled. See `bytecode.py`. */
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

type Archives = Record<string, Uint8Array>;

export async function withBytecode(archives: Archives): Promise<Archives> {
  const python = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
  const names = Object.keys(archives);
  for (const [name, bytes] of Object.entries(archives)) {
    python.FS.writeFile(name, bytes);
  }
  python.runPython(readFileSync("build/bytecode.py", "utf8"));
  return Object.fromEntries(names.map((name) => [name, python.FS.readFile(name)]));
}
