/**
 * Writes the site's scripts, styles and large files. `tools/build_site.py` runs this, and names
 * a folder that holds the Python package and the command that precompiles the usual headers.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { compile, loadCompiler } from "../src/compiler.ts";
import { notices } from "./licences.ts";

const [work = "", site = ""] = process.argv.slice(2);
const assets = join(site, "assets");
const CLANG = "node_modules/@yowasp/clang/gen";
const PYODIDE = "node_modules/pyodide";

async function precompiledHeaders(): Promise<Uint8Array> {
  const job: { command: string[]; files: Record<string, string> } = JSON.parse(
    readFileSync(join(work, "precompiling.json"), "utf8"),
  );
  const files = Object.entries(job.files).map(([name, text]) => [name, Buffer.from(text)]);
  await loadCompiler();
  const { made, messages } = compile(job.command, Object.fromEntries(files));
  if (!made) {
    throw new Error(messages);
  }
  return made;
}

/** Its name does not end in .gz, as some hosts would then have the browser unpack it. */
function pack(name: string, content: Uint8Array): [string, { url: string; size: number }] {
  const packed = gzipSync(content, { level: 9 });
  const url = `${name}-${createHash("sha256").update(packed).digest("hex").slice(0, 12)}.bin`;
  writeFileSync(join(assets, url), packed);
  return [name, { url, size: packed.length }];
}

mkdirSync(assets, { recursive: true });
const paths = [
  ...readdirSync(CLANG)
    .filter((name) => name !== "bundle.js")
    .map((name) => join(CLANG, name)),
  ...["pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"].map((n) => join(PYODIDE, n)),
  join(work, "package.zip"),
];
const largeFiles = Object.fromEntries([
  ...paths.map((path) => pack(basename(path), readFileSync(path))),
  pack("usual.pch", await precompiledHeaders()),
]);

const { metafile } = await build({
  entryPoints: ["src/main.ts", "src/worker.ts", "src/site.css"],
  entryNames: "[name]-[hash]",
  outdir: assets,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  external: ["node:*", "ws"],
  loader: { ".py": "text", ".woff2": "file", ".woff": "file" },
  define: { LARGE_FILES: JSON.stringify(largeFiles) },
  metafile: true,
});
writeFileSync(join(work, "notices.txt"), notices(Object.keys(metafile.inputs)));
