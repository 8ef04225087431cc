"""One pattern finds C's comments, for every part that reads a source."""

import pytest

from minreq._classroom.copies import fingerprint
from minreq._judge.in_browser.adapting import adapted
from minreq._judge.own_headers import in_one_folder
from minreq._judge.source import Language, Source, with_headers


def cpp(text):
    return Source("a.cpp", text.encode(), (Language.CPP,))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("// long\nlong a;", 2),
        ("// long\rlong a;", 2),
        ("/* long\r\n long */ long a;", 2),
        ('puts("//"); long a;', 1),
        ('puts("\\"/*");\nlong a; /* */', 2),
        ("c = '\"'; // \" long\nlong a;", 2),
        ("n = 1'000; // it's long\nlong a;", 2),
        ('/* " */ long a; /* " long, and never closed', 1),
    ],
)
def test_all_parts_agree_on_what_is_a_comment(text, line):
    assert cpp(text).line_of("long") == line and cpp(text).mentions("long a")
    assert not cpp(text.replace("long a", "")).mentions("long")
    assert adapted(cpp(text), ("long",)) == text.replace("long a", "long long a")
    assert fingerprint(cpp(text)) == fingerprint(
        cpp(text.replace("long", "x").replace("x a", "long a"))
    )
    assert fingerprint(cpp(text)) != fingerprint(cpp(text.replace("long a", "int a")))


def test_own_headers_are_those_that_a_compiler_would_take():
    files = {
        "../ก/a.h": b'#include "b.h"\n#include "a.h"\n#include "c.h"',
        "../ก/b.h": b"near",
        "b.h": b"far",
        "c.h": b"",
        "unused.h": b"",
    }
    source = cpp('// #include "unused.h"\n#include "stdio.h"\n# include "../ก/a.h"')
    headers = with_headers(source, files.get).headers
    assert [path for path, _ in headers] == ["../ก/a.h", "../ก/b.h", "c.h"]
    code, renamed = in_one_folder(source.data, headers)
    assert code.endswith(b'#include "stdio.h"\n# include "own1-a.h"')
    assert renamed["own1-a.h"] == b'#include "own2-b.h"\n#include "own1-a.h"\n#include "own3-c.h"'
