/** A long input's text, which is written only as it is read. It would take 40 MB. */
import type { RunTask } from "./messages.ts";
import type { Text } from "./program.ts";

const PIECE = 1 << 16; // Students.
const [ZERO, SPACE, NEWLINE] = [48, 32, 10];

export function asText({ head, weights, tail }: RunTask["input"]): Text {
  const pieces = [() => head];
  const starts = [0, head.length];
  for (let at = 0; at < weights.length; at += PIECE) {
    const own = weights.subarray(at, at + PIECE);
    pieces.push(() => written(own, at + PIECE >= weights.length));
    starts.push((starts.at(-1) ?? 0) + sizeOf(own));
  }
  pieces.push(() => tail);
  const length = (starts.at(-1) ?? 0) + tail.length;
  let current = { number: 0, bytes: head };
  const small = new Uint8Array(PIECE); // A reader copies what it gets, before it asks for more.

  function subarray(from: number, to: number): Uint8Array {
    const size = Math.max(Math.min(to, length) - from, 0);
    const text = size <= PIECE ? small.subarray(0, size) : new Uint8Array(size);
    for (let done = 0; done < text.length; ) {
      const isPast = (number: number) => from + done >= (starts[number] ?? length);
      if (!isPast(current.number) || isPast(current.number + 1)) {
        const number = starts.filter((start) => start <= from + done).length - 1;
        current = { number, bytes: pieces[number]?.() ?? tail };
      }
      const offset = from + done - (starts[current.number] ?? 0);
      const part = current.bytes.subarray(offset, offset + text.length - done);
      text.set(part, done);
      done += part.length;
    }
    return text;
  }
  return { length, subarray };
}

function sizeOf(weights: Uint8Array): number {
  let size = 0;
  for (let student = 0; student < weights.length; student++) {
    const weight = weights[student] ?? 0;
    size += 2 + Number(weight >= 10) + Number(weight >= 100);
  }
  return size;
}

const room = new Uint8Array(4 * PIECE); // Only the current piece is ever needed.

function written(weights: Uint8Array, isLast: boolean): Uint8Array {
  let at = 0;
  for (let student = 0; student < weights.length; student++) {
    const weight = weights[student] ?? 0;
    // A leading zero is overwritten by the next digit.
    room[at] = ZERO + Math.trunc(weight / 100);
    at += Number(weight >= 100);
    room[at] = ZERO + (Math.trunc(weight / 10) % 10);
    at += Number(weight >= 10);
    room[at++] = ZERO + (weight % 10);
    room[at++] = SPACE;
  }
  room[at - 1] = isLast ? NEWLINE : SPACE;
  return room.subarray(0, at);
}
