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

// Greedy: can sub-queue r go up in time, with this capacity?
bool in_time(int r, int capacity, int minutes) {
    int trips = 0, room = 0;  // room is what the lift can still take on this trip.
    for (int j = start[r]; j < start[r + 1]; j++) {
        if (weight[j] > capacity) return false;  // This student can never ride.
        if (weight[j] > room) {                  // This student starts a new trip.
            trips++;
            room = capacity;
        }
        room -= weight[j];
    }
    return trips <= minutes;
}

int enough[10];  // For each sub-queue, the first capacity that reaches its need.

// Binary search. It returns false if no capacity is enough for some sub-queue.
bool find_enough(int minutes) {
    vector<int> capacities;
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++) capacities.push_back(lift[i] - mentor[k]);
    sort(capacities.begin(), capacities.end());
    for (int r = 0; r < n; r++) {
        int low = 0, high = n * n;  // All before low are too small. All from high on are enough.
        while (low < high) {
            int middle = (low + high) / 2;
            if (in_time(r, capacities[middle], minutes)) high = middle;
            else low = middle + 1;
        }
        if (low == n * n) return false;
        enough[r] = capacities[low];
    }
    return true;
}

bool lift_used[10], mentor_used[10];

// Backtracking: can the free lifts and mentors serve enough[r], enough[r + 1] and so on?
bool can_pair(int r) {
    if (r == n) return true;
    for (int k = 0; k < n; k++) {
        if (mentor_used[k]) continue;
        int i = 0;  // The lifts are sorted, so this finds the weakest free lift that is enough.
        while (i < n && (lift_used[i] || lift[i] - mentor[k] < enough[r])) i++;
        if (i == n) continue;
        lift_used[i] = mentor_used[k] = true;
        bool works = can_pair(r + 1);
        lift_used[i] = mentor_used[k] = false;  // Give them back.
        if (works) return true;
    }
    return false;  // A dead end.
}

bool passes(int minutes) {
    if (!find_enough(minutes)) return false;
    sort(lift, lift + n);
    sort(enough, enough + n);
    reverse(enough, enough + n);  // The largest need first.
    return can_pair(0);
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
