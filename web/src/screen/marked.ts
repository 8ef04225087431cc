/** One report of the coach's class. The address names its row, so Back and a reload work. */

import { recallRow } from "../loading/kept_class.ts";
import { change, drawWith, state } from "../state.ts";
import { byId, fill } from "./elements.ts";

const START = "#class/";

export function showMarkedProgram(): void {
  async function follow(): Promise<void> {
    const address = location.hash;
    const name = new URLSearchParams(`name=${address.slice(START.length)}`).get("name") ?? "";
    change({ shownRow: undefined });
    if (address.startsWith(START)) {
      const row = await recallRow(name);
      if (address === location.hash) {
        change({ shownRow: row ?? { name, title: "", data: "" } });
      }
    }
  }

  addEventListener("hashchange", follow);
  follow();
  drawWith(() => {
    const row = state.shownRow;
    byId("marked-title").textContent = row?.title ?? "";
    fill(byId("marked-report"), [row?.report], "innerHTML");
    byId("marked-none").hidden = !row || Boolean(row.report);
  });
}
