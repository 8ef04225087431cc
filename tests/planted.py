"""A right program with mistakes planted in it. Many have the same symptoms, on different lines."""

from typing import NamedTuple

RIGHT = """#include <algorithm>
#include <cstdio>
#include <iostream>
using namespace std;
int n, m, x, lift[10], mentor[10], deadline[10], start[11], weight[10000005];

bool in_time(int from, int stop, int capacity, int minutes) {
    int trips = 0, room = 0;
    for (int j = from; j < stop; j++) {
        if (weight[j] > capacity) return false;
        if (weight[j] > room) trips++, room = capacity;
        room -= weight[j];
    }
    return trips <= minutes;
}

bool all_in_time(int minutes) {
    for (int r = 0; r < n; r++)
        if (!in_time(start[r], start[r + 1], lift[r] - mentor[r], minutes)) return false;
    return true;
}

bool passes(int minutes) {
    sort(lift, lift + n);
    sort(mentor, mentor + n);
    do {
        do {
            if (all_in_time(minutes)) return true;
        } while (next_permutation(mentor, mentor + n));
    } while (next_permutation(lift, lift + n));
    return false;
}

int main() {
    ios::sync_with_stdio(false);
    cin >> n >> m >> x;
    for (int i = 0; i < n; i++) cin >> lift[i];
    for (int k = 0; k < n; k++) cin >> mentor[k];
    for (int j = 1; j <= m; j++) cin >> weight[j];
    for (int z = 0; z < x; z++) cin >> deadline[z];
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) cin >> start[r];
        start[n] = m + 1;
        puts(passes(deadline[z]) ? "P" : "F");
    }
}
"""

IN_C = """#include <stdio.h>
#define MOST 10000005
int n, m, x, most = MOST, lift[10], mentor[10], deadline[10], start[11], weight[MOST];
int in_time(int r, int capacity, int minutes) {
    int j, room = 0;
    for (j = start[r]; j < start[r + 1]; room -= weight[j++]) {
        if (weight[j] > capacity) return 0;
        if (weight[j] > room) minutes--, room = capacity;
    }
    return minutes >= 0;
}
void take(int *to, int count) { while (count--) scanf("%d", to++); }
int main(void) {
    int z, way, passes;
    scanf("%d %d %d", &n, &m, &x);
    take(lift, n), take(mentor, n), take(weight + 1, m), take(deadline, x);
    for (z = 0; z < x; z++) {
        take(start, n);
        start[n] = m;
        for (way = passes = 0; way < 4; way++)
            passes |= in_time(0, lift[way / 2] - mentor[way % 2], deadline[z]) &&
                      in_time(1, lift[1 - way / 2] - mentor[1 - way % 2], deadline[z]);
        puts(passes ? "P" : "F");
    }
    return 0;
}
"""


class Planted(NamedTuple):
    text: str
    findings: dict[str, str | None]  # Each kind, with words of the line that it must be given.


def planted(*edits, **findings):
    text = RIGHT
    for old, new in edits:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return Planted(text, {kind.replace("_", "-"): words for kind, words in findings.items()})


def line_with(text, words):
    assert text.count(words) == 1, words
    return text.partition(words)[0].count("\n") + 1


END, LOOP = "start[n] = m + 1;", "for (int j = from; j < stop; j++)"
ENDS_AT_M = END, "start[n] = m;"
COPIES_THE_END = LOOP, "int end = stop;\n    for (int j = from; j < end; j++)"
NO_SORT_OF_LIFTS = "    sort(lift, lift + n);\n", ""
NO_SORT_OF_MENTORS = "    sort(mentor, mentor + n);\n", ""
INNER_LOOP = """do {
            if (all_in_time(minutes)) return true;
        } while (next_permutation(mentor, mentor + n));"""
LIFTS, MENTORS = "next_permutation(lift", "next_permutation(mentor"
HABITS = """#include <bits/stdc++.h>
using namespace std;
#define all(v) begin(v), begin(v) + n
#define SIZE 12
using ll = long long;
const int TEN = 10, MOST = TEN;
enum { FIRST = SIZE, SECOND };
int spare[MOST + FIRST], *at = spare, *none = NULL;
string word, copy_of_word = word;
vector<ll> row, &same_row = row, other_row = row;
struct Box { int size = SIZE; Box() = default; } box, other_box = box;
template <class T> T same(T given) { T kept = given; return kept; }
double half = same(0.5), other_half = half;
"""

PLANTED = {
    "ends at m": planted(ENDS_AT_M, ignores_student="start[n] = m;"),
    "ends at m, in a contestant's template": planted(
        ENDS_AT_M,
        ("using namespace std;\n", HABITS),
        ("(lift, lift + n));", "(all(lift), less<int>()));"),
        ignores_student="start[n] = m;",
    ),
    "ends at m, and another line copies every end": planted(
        ENDS_AT_M, COPIES_THE_END, ignores_student="start[n] = m;"
    ),
    "the loop stops short": planted(
        (LOOP, "for (int j = from; j < stop && j < m; j++)"), ignores_student=None
    ),
    "the call stops short, and another line copies every end": planted(
        ("start[r + 1],", "min(start[r + 1], m),"), COPIES_THE_END, ignores_student=None
    ),
    "every loop stops short of an end that another line copies": planted(
        (LOOP, "int end = stop;\n    for (int j = from; j < end - 1; j++)"), ignores_student=None
    ),
    "a line takes 1 off the last end, which another line has set rightly": planted(
        (END, "start[n] = m;"),
        ("start[r + 1],", "start[r + 1] - (r == n - 1),"),
        ("cin >> start[r];", "cin >> start[r], start[r]--;"),
        ("for (int j = 1; j <= m; j++)", "for (int j = 0; j < m; j++)"),
        ignores_student=None,
    ),
    "either of two lines ends at m": planted(
        (END, "int end = m;\n        start[n] = end;"), ignores_student=None
    ),
    "mentors not sorted": planted(NO_SORT_OF_MENTORS, mentor_order=MENTORS),
    "lifts not sorted": planted(NO_SORT_OF_LIFTS, lift_order=LIFTS),
    "neither is sorted, and the mentors' loop is the outer one": planted(
        NO_SORT_OF_LIFTS,
        NO_SORT_OF_MENTORS,
        (
            "(mentor, mentor + n));\n    } while (next_permutation(lift, lift + n));",
            "(lift, lift + n));\n    } while (next_permutation(mentor, mentor + n));",
        ),
        lift_order=LIFTS,
        mentor_order=MENTORS,
    ),
    "the first order of the mentors is skipped": planted(
        (
            INNER_LOOP,
            "while (std::next_permutation(mentor, mentor + n))\n"
            "            if (all_in_time(minutes)) return true;",
        ),
        pairing=MENTORS,
    ),
    "the sort leaves out a mentor": planted(
        ("sort(mentor, mentor + n)", "sort(mentor, mentor + n - 1)"), mentor_order=None
    ),
    "the inner loop is written by hand, and the outer one is innocent": planted(
        NO_SORT_OF_MENTORS,
        (
            INNER_LOOP,
            "if (all_in_time(minutes)) return true;\n"
            "        if (mentor[0] < mentor[1]) {\n"
            "            swap(mentor[0], mentor[1]);\n"
            "            if (all_in_time(minutes)) return true;\n"
            "        }\n"
            "        swap(mentor[0], mentor[1]);",
        ),
        mentor_order=None,
    ),
    "a flag spoils the first order": planted(
        ("    do {\n        do {", "    bool is_ready = false;\n    do {\n        do {"),
        (
            "if (all_in_time(minutes)) return true;",
            "if (is_ready && all_in_time(minutes)) return true;\n            is_ready = true;",
        ),
        pairing=None,
    ),
    "three mistakes": planted(
        ENDS_AT_M,
        NO_SORT_OF_LIFTS,
        NO_SORT_OF_MENTORS,
        ignores_student="start[n] = m;",
        lift_order=LIFTS,
        mentor_order=MENTORS,
    ),
}
