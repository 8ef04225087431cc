import gzip
import io
import os
import random

import pytest
from helpers import CASES

import minreq
from minreq import InputError
from minreq._reading import clean_file


@pytest.fixture(autouse=True)
def on_small_files(monkeypatch):
    monkeypatch.setattr(clean_file, "_LEAST_BYTES", 0)
    monkeypatch.setattr(clean_file, "cores", lambda: 3)


def outcome(source):
    try:
        return minreq.read(source)
    except InputError as error:
        return str(error).partition(", line")[2]


def a_text(rng, count, end="\n"):
    weights = " ".join(str(rng.randint(1, rng.choice([9, 255]))) for _ in range(count))
    return end.join([f"1 {count} 2", "900", "9", weights, "1 5", "1", "1", ""]).encode()


@pytest.mark.parametrize("positioned", [True, False])
@pytest.mark.parametrize("end", ["\n", "\r\n", " \r\n"])
def test_chunks_end_at_every_byte(kernel, tmp_path, monkeypatch, end, positioned):
    if not positioned:
        monkeypatch.delattr(os, "preadv", raising=False)
    (path := tmp_path / "a.in").write_bytes(b"skip" + (text := a_text(random.Random(1), 40, end)))
    for chunk in range(1, len(text) + 2):
        monkeypatch.setattr(clean_file, "CHUNK", chunk)
        with path.open("rb") as stream:
            stream.read(4)
            assert clean_file.read_clean(stream) == minreq.read(io.BytesIO(text))
            assert not stream.read()


def test_a_damaged_file_fares_as_in_the_general_reader(kernel, tmp_path, monkeypatch):
    rng, path = random.Random(2), tmp_path / "a.in"
    texts = [each.read_bytes() for each in CASES.glob("*/*.in")]
    for _ in range(400):
        text = bytearray(a_text(rng, rng.randint(1, 400), rng.choice(["\n", "\r\n"])))
        at = rng.choice(
            [rng.randrange(len(text)), rng.randrange(14), len(text) - rng.randrange(14)]
        )
        new = rng.choice(
            [b"", b" ", b"\n", b"\r", b"0", b"9", b"x", b",", b" 7 ", b"0" * 40, b" " * 40]
        )
        text[at : at + rng.randint(0, 1)] = new
        texts.append(bytes(text))
    for text in texts:
        monkeypatch.setattr(clean_file, "CHUNK", rng.randint(5, 300))
        path.write_bytes(text)
        assert outcome(path) == outcome(io.BytesIO(text)), text


@pytest.mark.parametrize("change", [-300, -3, 5])
def test_a_file_that_changes_meanwhile_is_read_as_it_ends_up(tmp_path, monkeypatch, change):
    (path := tmp_path / "a.in").write_bytes(text := a_text(random.Random(3), 400))
    changed, weights = (text + b"7 7 7")[: len(text) + change], clean_file._weights

    def meddling(*arguments):
        path.write_bytes(changed)
        return weights(*arguments)

    monkeypatch.setattr(clean_file, "_weights", meddling)
    assert outcome(path) == outcome(io.BytesIO(changed))


def test_a_stream_over_another_file_is_not_read_behind_its_back(tmp_path):
    (tmp_path / "a.gz").write_bytes(gzip.compress(a_text(random.Random(4), 9)))
    with gzip.open(tmp_path / "a.gz") as stream:
        assert clean_file.read_clean(stream) is None and len(minreq.read(stream).students) == 9
