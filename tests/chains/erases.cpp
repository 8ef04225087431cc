#include <bits/stdc++.h>
using namespace std;
int n, m, x, T[10], Q[11], need[10];
vector<int> L, A, S, caps;

bool ok(int r, int cap, int t) {
    vector<int> waiting(S.begin(), S.begin() + Q[r + 1]);
    for (; t > 0; t--)
        for (int room = cap; !waiting.empty() && waiting[0] <= room;) {
            room -= waiting[0];
            waiting.erase(waiting.begin());
        }
    return waiting.empty();
}

bool go(int r, int lifts, int mentors, vector<bool> &failed) {
    if (r == n) return true;
    if (failed[lifts << n | mentors]) return false;
    for (int k = 0; k < n; k++) {
        int i = 0;
        while (i < n && (lifts >> i & 1 || L[i] - A[k] < need[r])) i++;
        if (i < n && !(mentors >> k & 1) && go(r + 1, lifts | 1 << i, mentors | 1 << k, failed))
            return true;
    }
    failed[lifts << n | mentors] = true;
    return false;
}

int rd() {
    int v;
    cin >> v;
    return v;
}

int load(vector<int> &numbers, int count) {
    while (count--) numbers.push_back(rd());
}

int main() {
    ios::sync_with_stdio(false);
    n = rd(), m = rd(), x = rd();
    load(L, n), load(A, n), load(S, m);
    sort(L.begin(), L.end());
    for (int z = 0; z < x; z++) T[z] = rd();
    for (int l : L)
        for (int a : A) caps.push_back(l - a);
    sort(caps.begin(), caps.end());
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) Q[r] = rd() - 1;
        Q[n] = m;
        for (int r = 0; r < n; r++) {
            auto at = partition_point(caps.begin(), caps.end(), [&](int c) { return !ok(r, c, T[z]); });
            need[r] = at == caps.end() ? INT_MAX : *at;
        }
        vector<bool> failed(1 << 2 * n);
        puts(go(0, 0, 0, failed) ? "P" : "F");
    }
}
