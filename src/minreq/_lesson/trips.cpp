/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/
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

int main() {
    cin >> n >> m >> x;
    for (int i = 0; i < n; i++) cin >> lift[i];
    for (int k = 0; k < n; k++) cin >> mentor[k];
    for (int j = 1; j <= m; j++) cin >> weight[j];
    for (int z = 0; z < x; z++) cin >> deadline[z];
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) cin >> start[r];
        start[n] = m + 1;  // So the last sub-queue ends at student m.
        for (int r = 0; r < n; r++) cout << count_trips(r, lift[0] - mentor[0]) << " ";
        cout << "\n";
    }
    return 0;
}
