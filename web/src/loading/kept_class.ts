/**
 * The coach's class, as the browser keeps it. If it refuses to, it lasts until the page is closed.
 *
 * Two tabs show the same class. Only the one that has last taken its turn may change it, so a tab
 * that is still marking cannot bring back what the other has replaced or cleared.
 */
import { createStore, entries, get, promisifyRequest } from "idb-keyval";
import type { ClassChange, ClassTable, KeptClass, KeptRow } from "../replies.ts";
import { ifAllowed } from "../starting/files.ts";
import { change } from "../state.ts";

export type Turn = number | undefined;

const ROW = "row:"; // And its name. The other keys are "turn", "table" and "rest".

const store = ifAllowed(async () => createStore("minreq-class", "class"));
const unstored = new Map<string, unknown>();
const tabs = new BroadcastChannel("minreq-class");
let ownTurn = -1; // The latest.

/** Calls `follow` whenever another tab has changed the class, or has taken its turn. */
export function followOtherTabs(follow: () => void): void {
  tabs.onmessage = async () => {
    if ((await recall("turn")) !== ownTurn) {
      follow();
    }
  };
}

export function recallTable(): Promise<ClassTable | undefined> {
  return recall("table");
}

export function recallRow(name: string): Promise<KeptRow | undefined> {
  return recall(ROW + name);
}

export async function recallClass(): Promise<KeptClass> {
  const stored = await ifAllowed(async () => entries<string, unknown>(await store));
  const all = new Map([...(stored ?? []), ...unstored]);
  const rows = [...all].filter(([key]) => key.startsWith(ROW)).map(([, row]) => row as KeptRow);
  return { rows, rest: all.get("rest") as string | undefined };
}

/** There is none if the browser stores nothing. */
export async function takeTurn(): Promise<Turn> {
  const turn = Math.random();
  ownTurn = turn;
  const isTaken = await write((kept) => kept.put(turn, "turn"));
  return isTaken ? turn : undefined;
}

/** Says no if the turn has passed. Once a change has not fitted, no later one is stored. */
export async function keep(turn: Turn, { table, rows, rest }: ClassChange): Promise<boolean> {
  const values = new Map<string, unknown>(rows.map((row) => [ROW + row.name, row]));
  values.set("table", table);
  if (rest) {
    values.set("rest", rest);
  }
  let isInTurn = true;
  const putInTurn = (kept: IDBObjectStore) => {
    const latest = kept.get("turn");
    latest.onsuccess = () => {
      isInTurn = latest.result === turn;
      for (const [key, value] of isInTurn ? values : []) {
        kept.put(value, key);
      }
    };
  };
  if (turn === undefined || unstored.size > 0 || !(await write(putInTurn))) {
    for (const [key, value] of values) {
      unstored.set(key, value);
    }
    change({ isClassUnstored: true });
  }
  return isInTurn;
}

export async function forgetClass(): Promise<void> {
  await write((kept) => kept.clear());
  unstored.clear();
  change({ isClassUnstored: false });
}

async function recall<Value>(key: string): Promise<Value | undefined> {
  const stored = await ifAllowed(async () => get<Value>(key, await store));
  return (unstored.get(key) as Value | undefined) ?? stored;
}

/** Says whether the browser has done it. */
async function write(act: (kept: IDBObjectStore) => void): Promise<boolean> {
  const isDone = await ifAllowed(async () => {
    await (await store)?.("readwrite", (kept) => {
      act(kept);
      return promisifyRequest(kept.transaction);
    });
    return Boolean(await store);
  });
  if (isDone) {
    tabs.postMessage("changed");
  }
  return Boolean(isDone);
}
