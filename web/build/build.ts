/**
 * Writes the site's scripts, styles and large files. `tools/site/build.py` runs this, and names
 * a folder that holds the Python package and the commands for what is compiled ahead.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build } from "esbuild";
import type { HostedFile } from "../src/starting/files.ts";
import { makeAhead } from "./ahead.ts";
import { withBytecode } from "./bytecode.ts";
import { notices } from "./licences.ts";
import { trimmed } from "./trimming.ts";
import { mendsWriting } from "./writing.ts";

const [work = "", site = ""] = process.argv.slice(2);
const assets = join(site, "assets");
const CLANG = "node_modules/@yowasp/clang/gen";
const PYODIDE = "node_modules/pyodide";
const inputs: string[] = [];

function publish(url: (hash: string) => string, ...forms: Uint8Array[]): HostedFile {
  const [served = new Uint8Array()] = forms;
  const hashes = forms.map((bytes) => createHash("sha256").update(bytes).digest("hex"));
  const name = url(hashes[0]?.slice(0, 12) ?? "");
  writeFileSync(join(assets, name), served);
  return { url: `assets/${name}`, size: served.length, hashes };
}

/** Its name does not end in .gz, as some hosts would then have the browser unpack it. */
function packed(files: Record<string, Uint8Array>): Record<string, HostedFile> {
  const pack = (name: string, content: Uint8Array) =>
    publish((hash) => `${name}-${hash}.bin`, gzipSync(content, { level: 9 }), content);
  return Object.fromEntries(Object.entries(files).map(([name, all]) => [name, pack(name, all)]));
}

function read(folder: string, names: string[]): Record<string, Uint8Array> {
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
}

async function bundle(options: BuildOptions) {
  const result = await build({
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    external: ["node:*", "ws"],
    loader: { ".py": "text", ".woff2": "file", ".woff": "empty" },
    ...options,
    metafile: true,
  });
  inputs.push(...Object.keys(result.metafile.inputs));
  return result;
}

/** A worker starts from a blob, whose address cannot be the base of another. */
async function workerScript(name: string): Promise<Record<string, HostedFile>> {
  const { outputFiles } = await bundle({
    entryPoints: [`src/workers/${name}.ts`],
    outdir: assets,
    write: false,
    define: { "import.meta.url": "location.origin" },
    plugins: [mendsWriting],
  });
  const script = outputFiles?.[0]?.contents ?? new Uint8Array();
  return { [`${name}.js`]: publish((hash) => `${name}-${hash}.js`, script) };
}

mkdirSync(assets, { recursive: true });
const { recipes, warmUp } = JSON.parse(readFileSync(join(work, "commands.json"), "utf8"));
const modules = readdirSync(CLANG).filter((name) => name.endsWith(".wasm"));
const resources = trimmed(readFileSync(join(CLANG, "llvm-resources.tar")));
const archives = { ...read(PYODIDE, ["python_stdlib.zip"]), ...read(work, ["package.zip"]) };
const largeFiles = {
  python: {
    ...(await workerScript("worker")),
    ...packed(read(PYODIDE, ["pyodide.asm.wasm", "pyodide-lock.json"])),
    ...packed(await withBytecode(archives)),
  },
  compiler: {
    ...(await workerScript("helper")),
    ...packed({
      ...read(CLANG, modules),
      "llvm-resources.tar": resources,
      ...(await makeAhead(recipes)),
    }),
  },
};
await bundle({
  entryPoints: ["src/main.ts", "src/screen/site.css"],
  entryNames: "[name]-[hash]",
  outdir: assets,
  publicPath: "assets",
  define: { WARM_UP: JSON.stringify(warmUp) },
});
await bundle({ entryPoints: ["src/starting/start.ts"], outdir: work, format: "iife" });
writeFileSync(join(work, "large-files.json"), JSON.stringify(largeFiles));
writeFileSync(join(work, "notices.txt"), notices(inputs));
