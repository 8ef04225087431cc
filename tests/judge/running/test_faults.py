from minreq._judge.runner import Fault
from minreq._judge.running import faults

SANITIZER = """a.c:18:61: runtime error: load of address 0x55565521cb7c with insufficient space

==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x6020
    #0 0x55 in memset string.h:3
    #1 0x55 in main a.c:20
"""
TRACEBACK = """debug
Traceback (most recent call last):
  File "/x/a.py", line 9, in <module>
  File "/x/a.py", line 4, in main
  File "/lib/other.py", line 77, in helper
KeyError: 5
"""


def test_a_sanitizers_reports_have_their_lines_and_no_addresses():
    assert list(faults.reported(SANITIZER, "a.c")) == [
        Fault("load of address with insufficient space", 18),
        Fault("heap-buffer-overflow", 20),
    ]


def test_a_python_error_is_placed_in_the_solutions_own_file():
    assert list(faults.raised(TRACEBACK, "a.py")) == [Fault("KeyError: 5", 4)]
    assert not list(faults.raised("debug\n", "a.py"))
