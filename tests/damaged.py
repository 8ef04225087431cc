"""A program as a chat, a word processor or a slip in pasting leaves it."""

PLAIN = """#include <cstdio>
int answer = 'P';
int main() {
    putchar(answer); // It's always P.
}
"""
_IN_ONE_LINE = PLAIN.replace("\n", " ")
_IN_RTF = PLAIN.replace("{", "\\{").replace("}", "\\}").replace("\n", "\\par\n")

# Each text, and the words that it is owed.
DAMAGED = {
    "fences": (f"// Mine.\n```cpp\n{PLAIN}```\n", "Line 2 has ```, which a chat"),
    "fences in a reply": (f"Here's the code:\r\n```c++\r\n{PLAIN}```\r\nDone!", "Line 2 has ```"),
    "last fence": (f"{PLAIN}```", "Line 6 has ```"),
    "tildes": (f"~~~cpp\n{PLAIN}~~~\n", "Line 1 has ~~~"),
    "twice": (PLAIN * 2, "main twice, in lines 3 and 8"),
    "twice with no break": (PLAIN.strip() * 2, "main twice, in lines 3 and 7"),
    "pasted into itself": (PLAIN.replace("    put", f"{PLAIN}    put"), "in lines 3 and 6"),
    "one line": (f"/* Mine. */ {_IN_ONE_LINE}", "line breaks are lost, so line 1"),
    "one comment": (f"\n// Mine. {_IN_ONE_LINE}", "line breaks are lost, so line 2"),
    "no spaces": (PLAIN.replace("\n", ""), "line breaks are lost"),
    "escaped breaks": (PLAIN.replace("\n", "\\n"), "line breaks are lost"),
    "rtf": (f"{{\\rtf1\\ansi {_IN_RTF}}}", "rich text"),
    "html": (f"<!DOCTYPE html>\n<pre>{PLAIN.replace('<', '&lt;')}</pre>", "rich text"),
}
