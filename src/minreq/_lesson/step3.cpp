/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/
#include <algorithm>
#include <iostream>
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

// The least capacity that brings sub-queue r up in time, or -1 if none does.
int need_of(int r, int minutes) {
    int least = -1;
    for (int i = 0; i < n; i++) {
        for (int k = 0; k < n; k++) {
            int capacity = lift[i] - mentor[k];
            if (!in_time(r, capacity, minutes)) continue;
            if (least == -1 || capacity < least) least = capacity;
        }
    }
    return least;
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

bool passes(int minutes) {
    for (int r = 0; r < n; r++) {
        need[r] = need_of(r, minutes);
        if (need[r] == -1) return false;
    }
    sort(lift, lift + n);
    sort(mentor, mentor + n);
    if (lift[0] == lift[n - 1] || mentor[0] == mentor[n - 1]) return can_pair_by_sorting();
    do {  // Otherwise as in step 2.
        do {
            int r = 0;
            while (r < n && lift[r] - mentor[r] >= need[r]) r++;
            if (r == n) return true;
        } while (next_permutation(mentor, mentor + n));
    } while (next_permutation(lift, lift + n));
    return false;
}

int main() {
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
