/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

// n lifts and mentors, m students, x scenarios. Students count from 1, as in the input.
int n, m, x, lift[10], mentor[10], deadline[10];
int start[11];         // Sub-queue r is the students start[r] to start[r + 1] - 1.
int weight[10000001];  // Global, as it is too large for the stack.

// Greedy: the trips that sub-queue r takes with this capacity, or -1 if somebody can never ride.
int count_trips(int r, int capacity) {
    int trips = 0, room = 0;  // room is what the lift can still take on this trip.
    for (int j = start[r]; j < start[r + 1]; j++) {
        if (weight[j] > capacity) return -1;
        if (weight[j] > room) {  // This student starts a new trip.
            trips++;
            room = capacity;
        }
        room -= weight[j];
    }
    return trips;
}

bool in_time(int r, int capacity, int minutes) {
    int trips = count_trips(r, capacity);
    return trips != -1 && trips <= minutes;
}

// Binary search for the least capacity that brings sub-queue r up in time. -1 if none does.
int need_of(int r, int minutes) {
    vector<int> capacities;
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++) capacities.push_back(lift[i] - mentor[k]);
    sort(capacities.begin(), capacities.end());
    int low = 0, high = n * n;  // All before low are too small. All from high on are enough.
    while (low < high) {
        int middle = (low + high) / 2;
        if (in_time(r, capacities[middle], minutes)) high = middle;
        else low = middle + 1;
    }
    return low == n * n ? -1 : capacities[low];
}

int need[10];  // Of each sub-queue.

// Only if the lifts are all equal, or the mentors are. The least capacity goes to the least need.
bool can_pair_by_sorting() {
    int capacity[10];
    for (int i = 0; i < n; i++) capacity[i] = lift[i] - mentor[i];
    sort(capacity, capacity + n);
    sort(need, need + n);
    for (int r = 0; r < n; r++)
        if (capacity[r] < need[r]) return false;
    return true;
}

bool lift_used[10], mentor_used[10];

// Backtracking: can the free lifts and mentors serve need[r], need[r + 1] and so on?
bool can_pair(int r) {
    if (r == n) return true;
    for (int k = 0; k < n; k++) {
        if (mentor_used[k]) continue;
        int i = 0;  // The lifts are sorted, so this finds the weakest free lift that is enough.
        while (i < n && (lift_used[i] || lift[i] - mentor[k] < need[r])) i++;
        if (i == n) continue;
        lift_used[i] = mentor_used[k] = true;
        bool works = can_pair(r + 1);
        lift_used[i] = mentor_used[k] = false;  // Give them back.
        if (works) return true;
    }
    return false;  // A dead end.
}

bool passes(int minutes) {
    for (int r = 0; r < n; r++) {
        need[r] = need_of(r, minutes);
        if (need[r] == -1) return false;
    }
    sort(lift, lift + n);
    sort(mentor, mentor + n);
    if (lift[0] == lift[n - 1] || mentor[0] == mentor[n - 1]) return can_pair_by_sorting();
    sort(need, need + n);
    reverse(need, need + n);  // The largest need first.
    return can_pair(0);
}

int main() {
    ios::sync_with_stdio(false);  // After this line, use only cin and cout.
    cin >> n >> m >> x;
    for (int i = 0; i < n; i++) cin >> lift[i];
    for (int k = 0; k < n; k++) cin >> mentor[k];
    for (int j = 1; j <= m; j++) cin >> weight[j];
    for (int z = 0; z < x; z++) cin >> deadline[z];
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) cin >> start[r];
        start[n] = m + 1;  // So the last sub-queue ends at student m.
        cout << (passes(deadline[z]) ? "P" : "F") << "\n";
    }
    return 0;
}
