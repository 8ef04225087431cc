// An ordinary right program, for the benchmark: it reads by cin, and hops by upper_bound.
#include <algorithm>
#include <climits>
#include <iostream>
#include <vector>
using namespace std;

int n;
vector<int> lifts, mentors, needs, before;
vector<bool> failed;

vector<int> numbers(int count) {
    vector<int> values(count);
    for (int &value : values) cin >> value;
    return values;
}

bool in_time(int start, int stop, long long capacity, int minutes) {
    auto at = before.begin() + start, end = before.begin() + stop;
    for (; at != end && minutes > 0 && capacity > 0; minutes--) {
        auto reached = upper_bound(at, end + 1, *at + capacity) - 1;
        if (reached == at) return false;
        at = reached;
    }
    return at == end;
}

bool can_pair(int queue, int used_lifts, int used_mentors) {
    if (queue == n) return true;
    if (failed[used_lifts << n | used_mentors]) return false;
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++) {
            bool are_free = !(used_lifts >> i & 1) && !(used_mentors >> k & 1);
            if (are_free && lifts[i] - mentors[k] >= needs[queue] &&
                can_pair(queue + 1, used_lifts | 1 << i, used_mentors | 1 << k))
                return true;
        }
    failed[used_lifts << n | used_mentors] = true;
    return false;
}

int main() {
    ios::sync_with_stdio(false);
    int students, scenarios;
    cin >> n >> students >> scenarios;
    lifts = numbers(n);
    mentors = numbers(n);
    before.resize(students + 1);
    for (int j = 1, weight; j <= students && cin >> weight; j++) before[j] = before[j - 1] + weight;
    vector<int> capacities;
    for (int lift : lifts)
        for (int mentor : mentors) capacities.push_back(lift - mentor);
    sort(capacities.begin(), capacities.end());
    for (int minutes : numbers(scenarios)) {
        vector<int> starts = numbers(n);
        starts.push_back(students + 1);
        needs.clear();
        for (int r = 0; r < n; r++) {
            auto least = partition_point(capacities.begin(), capacities.end(), [&](int capacity) {
                return !in_time(starts[r] - 1, starts[r + 1] - 1, capacity, minutes);
            });
            needs.push_back(least == capacities.end() ? INT_MAX : *least);
        }
        failed.assign(1 << 2 * n, false);
        cout << (can_pair(0, 0, 0) ? "P\n" : "F\n");
    }
}
