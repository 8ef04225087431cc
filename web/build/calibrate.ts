/** The page's machine, in Node, for `tools/site/calibrate.py`. A line of JSON in, and one out. */
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { build, type Sources } from "../src/workers/compiler.ts";
import { Memories } from "../src/workers/memory.ts";
import type { Built } from "../src/workers/program.ts";
import { makeAhead } from "./ahead.ts";

let madeAhead: Sources = {};
const programs: Built[] = [];
const memories = new Memories();

for await (const line of createInterface({ input: process.stdin })) {
  const asked = JSON.parse(line);
  const program = programs[asked.program - 1];
  let answer: unknown = {};
  if (asked.recipes) {
    madeAhead = await makeAhead(asked.recipes);
  } else if (program) {
    answer = memories.run(program, readFileSync(asked.input), asked.terms, () => false);
  } else {
    const compiled = build(asked, madeAhead);
    answer = { ...compiled, made: compiled.made && programs.push(compiled.made) };
  }
  console.log(JSON.stringify(answer));
}
