import random

import pytest

from minreq._kernel import pure


def parsed(parse, text, out_size, code="B", most=255):
    out = memoryview(bytearray(out_size * memoryview(bytes(8)).cast(code).itemsize)).cast(code)
    used, stored = parse(memoryview(bytearray(text)), out, most)
    return used, out[:stored].tolist()


def check(kernel, *arguments):
    assert parsed(kernel.parse, *arguments) == parsed(pure.parse, *arguments), arguments


def test_stops_at_the_first_word_that_is_no_weight(kernel):
    assert parsed(kernel.parse, b" 7  012 255 256 9", 9) == (12, [7, 12, 255])


@pytest.mark.parametrize(
    "word",
    b"0 00 000 007 0200 254 255 256 299 300 999 1000 1001 10200".split()
    + b"-1 1.5 1O / : 1\0 \xb1 \xa0".split(),
)
def test_an_odd_word_at_every_offset(kernel, word):
    for filler in (b"9 ", b"77 ", b"123 "):
        for offset in range(140):
            head = filler * (offset // len(filler)) + b" " * (offset % len(filler))
            check(kernel, head + word + b" " + filler * 70, 400)


def test_every_byte_in_the_middle_of_a_block(kernel):
    for byte in range(256):
        check(kernel, b"12 " * 30 + bytes([byte]) + b"1 " * 80, 400)


def test_every_length_and_out_size(kernel):
    text = b"1 22 133 4 5 6  7 " * 12
    for size in range(len(text)):
        check(kernel, text[:size], 200)
        check(kernel, b"1 " * 150, size)


def test_random_texts(kernel):
    rng = random.Random(1)
    for _ in range(1500):
        code, most = rng.choice([("B", 255), ("B", 255), ("B", 200), ("I", 10**6), ("Q", 10**15)])
        words = [b"%d" % rng.randint(1, rng.choice([9, most])) for _ in range(rng.randint(0, 200))]
        text = bytearray(b" ".join(words))
        for _ in range(rng.randint(0, 2)):
            text.insert(rng.randint(0, len(text)), rng.choice(b"  0019x"))
        check(kernel, text, rng.randint(0, 300), code, most)


def test_long_texts_with_a_fault_near_the_end_of_a_step(kernel):
    rng = random.Random(2)
    clean = b" ".join(b"%d" % rng.randint(1, rng.choice([9, 254])) for _ in range(4000))
    check(kernel, clean, 4000)
    for _ in range(60):
        at = rng.choice([1024, 4096, 5120, 8192]) + rng.randint(-4, 12)
        text = clean[:at] + rng.choice([b"x", b" 0 ", b"1000", b" 255 ", b"  "]) + clean[at:]
        check(kernel, text, rng.choice([5000, 5000, rng.randint(2000, 4000)]))


def test_is_plain_sees_one_odd_byte_anywhere(kernel):
    assert kernel.is_plain(bytes(range(32, 128)) * 3)
    for at in range(140):
        for byte in (0, 10, 31, 128, 159, 160, 255):
            assert not kernel.is_plain(b"1" * at + bytes([byte]) + b" " * (139 - at))


def test_a_copy_fills_its_target_or_leaves_it_alone(kernel):
    memory = memoryview(bytearray(b"....."))
    kernel.copy(b"abc", memory[1:4])
    for wrong in (b"x", b"xyz"):
        with pytest.raises(ValueError, match="differ"):
            kernel.copy(wrong, memory[:2])
    assert bytes(memory) == b".abc."


@pytest.mark.parametrize("size", [0, 1, 2**21, 2**21 + 1, 5_000_000])
def test_reserved_memory_is_whole(kernel, size):
    memory = kernel.reserve(size)
    memory[:] = b"x" * size
    assert bytes(memory) == b"x" * size
