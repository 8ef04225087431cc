// wrong in subtasks 3: it reads a long long with %I64d, which fills half of it on Linux.
// findings in subtask 3: windows-only:11
#include <algorithm>
#include <cstdio>
using namespace std;

int students[10000001];

long long next_number() {
    long long number = -1;
    if (scanf("%I64d", &number) != 1) return 0;
    return number;
}

bool in_time(int first, int stop, long long capacity, int minutes) {
    long long room = 0;
    for (int j = first; j < stop; j++) {
        if (students[j] > capacity) return false;
        if (students[j] > room) minutes--, room = capacity;
        room -= students[j];
    }
    return minutes >= 0;
}

int main() {
    int n, m, x, mentors[2], minutes[10], one, cut;
    if (scanf("%d %d %d", &n, &m, &x) != 3) return 1;
    long long lifts[2] = {next_number(), next_number()};
    bool ok = scanf("%d %d", mentors, mentors + 1) == 2;
    for (int j = 1; j <= m; j++) ok &= scanf("%d", students + j) == 1;
    for (int z = 0; z < x; z++) ok &= scanf("%d", minutes + z) == 1;
    for (int z = 0; z < x && ok && scanf("%d %d", &one, &cut) == 2; z++) {
        bool passes = false;
        for (int i = 0; i < 2; i++)
            for (int k = 0; k < 2; k++)
                passes |= in_time(1, cut, lifts[i] - mentors[k], minutes[z]) &&
                          in_time(cut, m + 1, lifts[1 - i] - mentors[1 - k], minutes[z]);
        puts(passes ? "P" : "F");
    }
}
