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

bool all_served() {
    for (int r = 0; r < n; r++)
        if (lift[r] - mentor[r] < need[r]) return false;
    return true;
}

bool passes(int minutes) {
    if (!find_needs(minutes)) return false;
    sort(lift, lift + n);
    sort(mentor, mentor + n);
    if (lift[0] == lift[n - 1] || mentor[0] == mentor[n - 1]) {
        reverse(mentor, mentor + n);
        sort(need, need + n);
        return all_served();
    }
    do {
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
        start[n] = m + 1;
        cout << (passes(deadline[z]) ? "P" : "F") << "\n";
    }
    return 0;
}
