"""Fuzz the C parsers and sweeps against the Python ones, guided by coverage, under ASan and UBSan.

Needs Linux and clang. Arguments go to libFuzzer: -max_total_time=600, or a crash file to replay.
"""

import io
import os
import subprocess
import sys
import tempfile
from array import array
from pathlib import Path
from typing import Literal

import atheris  # type: ignore[import-not-found, import-untyped, unused-ignore]

from .. import ROOT
from .sanitize import build

_PART = 2600  # Students.
_TARGETS: list[tuple[Literal["B", "I", "Q"], int]] = [
    ("B", 255),
    ("B", 200),
    ("I", 10**6),
    ("Q", 10**15),
]


def fuzz() -> None:
    with atheris.instrument_imports(include=["minreq"], exclude=["minreq._kernel.pure"]):
        import minreq
        from minreq._kernel import Kernel, available
        from minreq._reading import clean_file
        from minreq._reading import text as _text

    def trips(kernel: Kernel, data: bytes) -> list[int]:
        """The bytes as weights, in parts that are long enough to be swept side by side."""
        parts, lanes, least = 1 + data[0] % 6, 1 + data[1] % 20, 1 + data[2] ** 2 // 16
        size = _PART * (parts + 1)
        weights = (data.replace(b"\0", b"\1") * size)[:size]
        queries = [
            (_PART * part + weights[lane], _PART * (part + 1) + weights[part], least + lane)
            for part in range(parts)
            for lane in range(lanes)
        ]
        return kernel.queue(memoryview(array("B", list(weights)))).count(queries)

    def outcome(name: str, data: bytes, chunk: int) -> list[object]:
        """What the kernel makes of the bytes, as a run of numbers and as a whole input."""
        kernel = Kernel(name)
        (code, most) = _TARGETS[data[0] % 4]
        # An array made from a list has no spare byte in which to hide an overrun.
        text = memoryview(array("B", list(data[3:])))
        out = memoryview(array(code, [0] * data[1]))
        used, stored = kernel.parse(text, out, most)
        seen = [used, out[:stored].tolist(), kernel.is_plain(data[3:])]
        if sum(data) % 64 == 1:
            seen.append(trips(kernel, data))
        if sum(data) % 16:  # A whole input takes far longer, so only some are read as one.
            return seen
        os.environ["MINREQ_KERNEL"] = name
        _text.CHUNK = chunk
        _text._SAMPLE = 16
        clean_file.CHUNK = chunk
        clean_file._LEAST_BYTES = 0
        with tempfile.TemporaryFile(buffering=0) as file:
            file.write(data[3:])
            file.seek(0)
            if clean := clean_file.read_clean(file):
                assert clean == minreq.read(io.BytesIO(data[3:]))
        try:
            return [*seen, minreq.read(io.BytesIO(data[3:]))]
        except minreq.InputError as error:
            return [*seen, str(error)]

    def compare(data: bytes) -> None:
        if len(data) >= 3:
            *others, expected = (outcome(name, data, 1 + 4 * data[2]) for name in available())
            assert others and all(other == expected for other in others), (others, expected)

    atheris.Setup(sys.argv, compare)
    atheris.Fuzz()


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        environment = build(Path(folder), "clang", "-fsanitize=address,undefined,fuzzer-no-link")
        environment["LD_PRELOAD"] = os.path.join(atheris.path(), "asan_with_fuzzer.so")
        (corpus := Path(folder, "corpus")).mkdir()
        weights = " ".join(map(str, range(1, 256)))
        seeds = [path.read_bytes() for path in ROOT.glob("tests/cases/*/*.in")]
        seeds += [weights.encode(), f"1 255 1\n9\n9\n{weights}\n1\n1\n".encode(), b"1 " * 200]
        for number, seed in enumerate(seeds):
            (corpus / str(number)).write_bytes(b"\0\xff\xff" + seed)
        replay = any(not argument.startswith("-") for argument in sys.argv[1:])
        options = [] if replay else ["-max_total_time=120", "-max_len=1500", str(corpus)]
        command = [sys.executable, "-m", f"{__package__}.fuzz", *options, *sys.argv[1:]]
        environment["PYTHONPATH"] += os.pathsep + str(ROOT)
        return subprocess.call(command, env={**environment, "MINREQ_FUZZING": "1"})


if __name__ == "__main__":
    if "MINREQ_FUZZING" in os.environ:
        fuzz()
    else:
        sys.exit(main())
