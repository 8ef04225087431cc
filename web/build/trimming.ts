/** Clang's headers and libraries, without those for other processors and for shared libraries. */

const BLOCK = 512;
const NEEDLESS =
  /^share\/|\.so$|^include\/(sanitizer|fuzzer|orc|profile|xray|\w+_wrappers)\/|^include\/[^/]*(intrin|altivec|opencl|hexagon|cuda|hip_|arm_|riscv|sifive|msa)[^/]*$/;

export function trimmed(tar: Uint8Array): Uint8Array {
  const field = (at: number, size: number) =>
    Buffer.from(tar.subarray(at, at + size))
      .toString()
      .replace(/\0.*/s, "");
  const kept: Uint8Array[] = [];
  let at = 0;
  while (field(at, 100)) {
    const size = Number.parseInt(field(at + 124, 12), 8);
    const end = at + BLOCK + Math.ceil(size / BLOCK) * BLOCK;
    if (!NEEDLESS.test(field(at, 100))) {
      kept.push(tar.subarray(at, end));
    }
    at = end;
  }
  return Buffer.concat([...kept, new Uint8Array(2 * BLOCK)]);
}
