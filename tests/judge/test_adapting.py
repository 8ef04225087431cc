import pytest

from minreq._judge.in_browser.adapting import adapted
from minreq._judge.source import Language, Source


@pytest.mark.parametrize(
    ("text", "wider"),
    [
        ("long a; unsigned long int b;", "long long a; unsigned long long int b;"),
        ("long long a; long\ndouble b; long int long c; int along;", None),
        ("1L << 40, 2ul, 3LL, 0xfL, 1.5L", "1LL << 40, 2uLL, 3LL, 0xfLL, 1.5L"),
        ('scanf("%ld %lld %lf %5zu long")', 'scanf("%lld %lld %lf %5llu long")'),
        ("// long\n/* long */ '\"' long '\"'", "// long\n/* long */ '\"' long long '\"'"),
        ("std::size_t n = LONG_MAX;", "__UINT64_TYPE__ n = LLONG_MAX;"),
        ("int a;\nmain() {}", "int a;\nint main() {}"),
        ("void main() {}", "int main() {}"),
        ("signed\nmain() {} int domain();", None),
    ],
)
def test_types_are_as_wide_as_a_graders_and_lines_stay(text, wider):
    assert adapted(Source("a.c", text.encode(), (Language.C,)), ("long", "size_t")) == (
        wider or text
    )
