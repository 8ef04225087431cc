/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/
#include <algorithm>
#include <cstdio>
#include <cstring>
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

// Bitmask DP. Bit i of used_lifts says whether lift i is taken, and so on for the mentors.
bool failed[1024][1024];

bool can_pair(int r, int used_lifts, int used_mentors) {
    if (r == n) return true;
    if (failed[used_lifts][used_mentors]) return false;  // We have been here before.
    for (int k = 0; k < n; k++) {
        if (used_mentors & (1 << k)) continue;
        int i = 0;  // The weakest free lift that is enough.
        while (i < n && ((used_lifts & (1 << i)) || lift[i] - mentor[k] < need[r])) i++;
        if (i == n) continue;
        if (can_pair(r + 1, used_lifts | (1 << i), used_mentors | (1 << k))) return true;
    }
    failed[used_lifts][used_mentors] = true;
    return false;
}

bool passes(int minutes) {
    for (int r = 0; r < n; r++) {
        need[r] = need_of(r, minutes);
        if (need[r] == -1) return false;
    }
    sort(lift, lift + n);
    sort(need, need + n);
    reverse(need, need + n);           // The largest need first.
    memset(failed, 0, sizeof failed);  // Each scenario starts afresh.
    return can_pair(0, 0, 0);
}

// Fast reading: fread fills the buffer, and we make each number from its digits.
char buffer[65536];
int filled = 0, at = 0;

int next_char() {
    if (at == filled) {
        filled = fread(buffer, 1, sizeof buffer, stdin);
        at = 0;
    }
    return at < filled ? buffer[at++] : EOF;
}

int next_number() {
    int c = next_char();
    while (c != EOF && c < '0') c = next_char();  // Skip spaces and line ends.
    int value = 0;
    for (; c >= '0'; c = next_char()) value = value * 10 + (c - '0');
    return value;
}

int main() {
    n = next_number();
    m = next_number();
    x = next_number();
    for (int i = 0; i < n; i++) lift[i] = next_number();
    for (int k = 0; k < n; k++) mentor[k] = next_number();
    for (int j = 1; j <= m; j++) weight[j] = next_number();
    for (int z = 0; z < x; z++) deadline[z] = next_number();
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) start[r] = next_number();
        start[n] = m + 1;
        puts(passes(deadline[z]) ? "P" : "F");
    }
    return 0;
}
