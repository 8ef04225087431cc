// anything in subtasks 1 3 5: cin, kept apart from scanf, takes the weights that scanf waits for.
// findings in subtask 3: mixed-streams:10
#include <cstdio>
#include <iostream>
#define HAS_OWN_MAIN
#include "common.h"


int main() {
    ios::sync_with_stdio(false);
    int count, value;
    cin >> n >> m >> count;
    for (int i = 0; i < n && cin >> value; i++) lifts.push_back(value);
    for (int i = 0; i < n && cin >> value; i++) mentors.push_back(value);
    for (int j = 0; j < m; j++) before.push_back(before.back() + (scanf("%d", &value), value));
    vector<int> deadlines(count);
    for (int &deadline : deadlines) cin >> deadline;
    for (int deadline : deadlines) {
        minutes = deadline, cuts[n] = m;
        for (int r = 0; r < n; r++) cin >> cuts[r], cuts[r] = min(max(cuts[r] - 1, 0), m);
        puts(passes() ? "P" : "F");
    }
}

bool passes() { return pairs(needs_by(serves)); }
