#include <bits/stdc++.h>
using namespace std;
int n, m, x, L[10], A[10], T[10], Q[11], S[10000001];

bool ok(int r, int cap, int t) {
    int trips = 0, room = 0;
    for (int j = Q[r]; j < Q[r + 1]; j++) {
        if (S[j] > room) trips++, room = cap;
        room -= S[j];
    }
    return trips <= t;
}

bool solve(int t) {
    do {
        do {
            bool all = true;
            for (int r = 0; r < n && all; r++) all = ok(r, L[r] - A[r], t);
            if (all) return true;
        } while (next_permutation(A, A + n));
    } while (next_permutation(L, L + n));
    return false;
}

int rd() {
    int v;
    cin >> v;
    return v;
}

int main() {
    n = rd(), m = rd(), x = rd();
    for (int i = 0; i < n; i++) L[i] = rd();
    for (int i = 0; i < n; i++) A[i] = rd();
    for (int j = 1; j <= m; j++) S[j] = rd();
    for (int z = 0; z < x; z++) T[z] = rd();
    bool pass = false;
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) Q[r] = rd();
        Q[n] = m + 1;
        if (solve(T[z])) pass = true;
        cout << (pass ? "P" : "F") << endl;
    }
}
