"""One pattern finds C's comments, for every part that reads a source."""

import pytest

from minreq._classroom.copies import fingerprint
from minreq._judge.in_browser.adapting import adapted
from minreq._judge.source import Language, Source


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
