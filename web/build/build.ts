/**
 * Writes the site's scripts, styles and large files. `tools/build_site.py` runs this, and names
 * a folder that holds the Python package and the commands for what is compiled ahead.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { LargeFile } from "../src/downloads.ts";
import { makeAhead } from "./ahead.ts";
import { notices } from "./licences.ts";

const [work = "", site = ""] = process.argv.slice(2);
const assets = join(site, "assets");
const CLANG = "node_modules/@yowasp/clang/gen";
const PYODIDE = "node_modules/pyodide";

/** Its name does not end in .gz, as some hosts would then have the browser unpack it. */
function pack(name: string, content: Uint8Array): [string, LargeFile] {
  const packed = gzipSync(content, { level: 9 });
  const hashes = [packed, content].map((bytes) => createHash("sha256").update(bytes).digest("hex"));
  const url = `${name}-${hashes[0]?.slice(0, 12)}.bin`;
  writeFileSync(join(assets, url), packed);
  return [name, { url, size: packed.length, hashes }];
}

const madeAhead = await makeAhead(JSON.parse(readFileSync(join(work, "recipes.json"), "utf8")));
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
  ...Object.entries(madeAhead).map(([name, content]) => pack(name, content)),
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
  define: {
    LARGE_FILES: JSON.stringify(largeFiles),
    MADE_AHEAD: JSON.stringify(Object.keys(madeAhead)),
  },
  metafile: true,
});
writeFileSync(join(work, "notices.txt"), notices(Object.keys(metafile.inputs)));
