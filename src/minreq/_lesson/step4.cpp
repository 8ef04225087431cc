/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/
#include <algorithm>
#include <cstring>
#include <iostream>
#include <vector>
using namespace std;

int n, m, x, lift[10], mentor[10], deadline[10], start[11];
int weight[10000001];

bool in_time(int r, int capacity, int minutes) {
    int trips = 0, room = 0;
    for (int j = start[r]; j < start[r + 1]; j++) {
        if (weight[j] > capacity) return false;
        if (weight[j] > room) {
            trips++;
            room = capacity;
        }
        room -= weight[j];
    }
    return trips <= minutes;
}

int need[10];

bool find_needs(int minutes) {
    vector<int> capacities;
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++) capacities.push_back(lift[i] - mentor[k]);
    sort(capacities.begin(), capacities.end());
    for (int r = 0; r < n; r++) {
        int low = 0, high = n * n;
        while (low < high) {
            int middle = (low + high) / 2;
            if (in_time(r, capacities[middle], minutes)) high = middle;
            else low = middle + 1;
        }
        if (low == n * n) return false;
        need[r] = capacities[low];
    }
    return true;
}

bool failed[1024][1024];

bool can_pair(int r, int used_lifts, int used_mentors) {
    if (r == n) return true;
    if (failed[used_lifts][used_mentors]) return false;
    for (int k = 0; k < n; k++) {
        if (used_mentors & (1 << k)) continue;
        int i = 0;
        while (i < n && ((used_lifts & (1 << i)) || lift[i] - mentor[k] < need[r])) i++;
        if (i == n) continue;
        if (can_pair(r + 1, used_lifts | (1 << i), used_mentors | (1 << k))) return true;
    }
    failed[used_lifts][used_mentors] = true;
    return false;
}

bool passes(int minutes) {
    if (!find_needs(minutes)) return false;
    sort(lift, lift + n);
    memset(failed, 0, sizeof failed);
    return can_pair(0, 0, 0);
}

int main() {
    cin >> n >> m >> x;
    for (int i = 0; i < n; i++) cin >> lift[i];
    for (int k = 0; k < n; k++) cin >> mentor[k];
    for (int j = 1; j <= m; j++) cin >> weight[j];
    for (int z = 0; z < x; z++) cin >> deadline[z];
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) cin >> start[r];
        start[n] = m + 1;
        cout << (passes(deadline[z]) ? "P" : "F") << "\n";
    }
    return 0;
}
