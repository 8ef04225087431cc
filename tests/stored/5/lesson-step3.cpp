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

// With lifts and mentors in the order that they now have.
bool all_served() {
    for (int r = 0; r < n; r++)
        if (lift[r] - mentor[r] < enough[r]) return false;
    return true;
}

bool passes(int minutes) {
    if (!find_enough(minutes)) return false;
    sort(lift, lift + n);
    sort(mentor, mentor + n);
    if (lift[0] == lift[n - 1] || mentor[0] == mentor[n - 1]) {
        // Subtask 4. The smallest capacity goes to the smallest need, and so on.
        reverse(mentor, mentor + n);
        sort(enough, enough + n);
        return all_served();
    }
    do {  // Otherwise as in step 2.
        do {
            if (all_served()) return true;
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
