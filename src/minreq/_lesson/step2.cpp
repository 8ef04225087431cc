/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/
#include <algorithm>
#include <iostream>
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

bool passes(int minutes) {
    sort(lift, lift + n);
    sort(mentor, mentor + n);
    do {
        do {
            int r = 0;
            while (r < n && in_time(r, lift[r] - mentor[r], minutes)) r++;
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
        start[n] = m + 1;
        cout << (passes(deadline[z]) ? "P" : "F") << "\n";
    }
    return 0;
}
