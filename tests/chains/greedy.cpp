#include <bits/stdc++.h>
using namespace std;
int n, m, x, L[10], A[10], T[10], Q[11], sum[10000001];

bool ok(int r, int cap, int t) {
    for (int at = Q[r]; at < Q[r + 1]; t--) {
        int next = lower_bound(sum + at, sum + Q[r + 1], sum[at - 1] + cap) - sum;
        if (next == at || t == 0) return false;
        at = next;
    }
    return true;
}

int total(int r) { return sum[Q[r + 1] - 1] - sum[Q[r] - 1]; }

bool solve(int t) {
    vector<int> order(n);
    iota(order.begin(), order.end(), 0);
    sort(order.begin(), order.end(), [](int a, int b) { return total(a) < total(b); });
    for (int i = 0; i < n; i++)
        if (!ok(order[i], L[i] - A[n - 1 - i], t)) return false;
    return true;
}

int rd() {
    int v;
    cin >> v;
    return v;
}

int main() {
    ios::sync_with_stdio(false);
    n = rd(), m = rd(), x = rd();
    for (int i = 0; i < n; i++) L[i] = rd();
    for (int i = 0; i < n; i++) A[i] = rd();
    sort(L, L + n), sort(A, A + n);
    for (int j = 1; j <= m; j++) sum[j] = sum[j - 1] + rd();
    for (int z = 0; z < x; z++) T[z] = rd();
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) Q[r] = rd();
        Q[n] = m + 1;
        cout << (solve(T[z]) ? "P\n" : "F\n");
    }
}
