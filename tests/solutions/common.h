// What the solutions here share. Each brings its own `passes`, with mistakes in it, and opens with
// the verdict and the findings that the judge must give it. A finding's line follows a colon.
#include <algorithm>
#include <cstdio>
#include <numeric>
#include <set>
#include <vector>
using namespace std;
using i64 = long long;

int n, m, minutes, cuts[11];
vector<i64> lifts, mentors, before(1);

bool passes();

// Whether students [start, stop) go up in `allowed` trips.
bool fits(int start, int stop, i64 capacity, i64 allowed) {
    while (start < stop && allowed-- > 0) {
        int first = start;
        for (int hop = 4096; hop; hop /= 8)
            while (start + hop <= stop && before[start + hop] - before[first] <= capacity)
                start += hop;
        if (start == first) return false;
    }
    return start >= stop;
}

bool serves(int queue, i64 capacity) { return fits(cuts[queue], cuts[queue + 1], capacity, minutes); }
i64 total(int queue) { return before[cuts[queue + 1]] - before[cuts[queue]]; }

// Each sub-queue's least sufficient capacity by the given rule, among those that exist.
template <class Rule> vector<i64> needs_by(Rule suffices) {
    set<i64> all;
    for (i64 lift : lifts)
        for (i64 mentor : mentors) all.insert(lift - mentor);
    vector<i64> needs;
    for (int r = 0; r < n; r++) {
        auto at = partition_point(all.begin(), all.end(), [&](i64 c) { return !suffices(r, c); });
        needs.push_back(at == all.end() ? 1LL << 40 : *at);
    }
    return needs;
}

// The exact pairing.
bool pairs(const vector<i64> &needs) {
    vector<i64> rising = lifts;
    sort(rising.begin(), rising.end());
    vector<char> reached(1 << 2 * n);
    reached[0] = 1;
    for (int state = 0; state + 1 < 1 << 2 * n; state++)
        for (int k = 0; reached[state] && k < n; k++) {
            i64 need = needs[__builtin_popcount(state) / 2];
            int i = 0;
            while (i < n && (state >> i & 1 || rising[i] - mentors[k] < need)) i++;
            if (i < n && !(state >> (n + k) & 1)) reached[state | 1 << i | 1 << (n + k)] = 1;
        }
    return reached.back();
}

i64 next_number() {
    i64 value = 0;
    for (int c; (c = getchar_unlocked()) >= '0';) value = value * 10 + c - '0';
    return value;
}

#ifndef HAS_OWN_MAIN
int main() {
    n = next_number(), m = next_number();
    vector<int> deadlines(next_number());
    for (int i = 0; i < n; i++) lifts.push_back(next_number());
    for (int i = 0; i < n; i++) mentors.push_back(next_number());
    for (int j = 0; j < m; j++) before.push_back(before.back() + next_number());
    for (int &deadline : deadlines) deadline = next_number();
    for (int deadline : deadlines) {
        minutes = deadline, cuts[n] = m;
        for (int r = 0; r < n; r++) cuts[r] = next_number() - 1;
        puts(passes() ? "P" : "F");
    }
}
#endif
