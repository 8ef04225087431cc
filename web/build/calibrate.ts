/** The page's machine, in Node, for `tools/calibrate.py`. A line of JSON in, and one out. */
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { build, type Files } from "../src/machine.ts";
import type { Program } from "../src/program.ts";
import { asFiles, makeAhead } from "./ahead.ts";

let madeAhead: Files = {};
const programs: Program[] = [];

for await (const line of createInterface({ input: process.stdin })) {
  const asked = JSON.parse(line);
  let answer: unknown = {};
  if (asked.recipes) {
    madeAhead = await makeAhead(asked.recipes);
  } else if (asked.command) {
    const { messages, made } = build(asked.command, asFiles(asked.files), madeAhead);
    answer = { messages, made: made && programs.push(made) };
  } else {
    answer = programs[asked.program - 1]?.run(readFileSync(asked.input), asked.job);
  }
  console.log(JSON.stringify(answer));
}
