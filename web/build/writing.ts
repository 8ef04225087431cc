/**
 * Clang's package copies a whole file each time that 4 KB are added to it. One program then leaves
 * some hundred MB of copies behind. In the site's bundle a file's room doubles when it is full.
 */
import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

const COPYING =
  /const newData = new Uint8Array\(Math\.max\((.*)\)\);\s*newData\.set\(this\.file\.data\);/;
const DOUBLING = `const size = Math.max($1);
    const room = this.file.room;
    if (room?.buffer !== this.file.data.buffer || room.length < size) {
      this.file.room = new Uint8Array(2 * size);
      this.file.room.set(this.file.data);
    }
    const newData = this.file.room.subarray(0, size);
    newData.fill(0, this.file.data.length);`;

export const mendsWriting: Plugin = {
  name: "mends-writing",
  setup(build) {
    build.onLoad({ filter: /@yowasp.clang.gen.bundle\.js$/ }, ({ path }) => {
      const text = readFileSync(path, "utf8");
      if (!COPYING.test(text)) {
        throw new Error(
          "Clang's package has changed. See whether build/writing.ts is still needed.",
        );
      }
      return { contents: text.replace(COPYING, DOUBLING) };
    });
  },
};
