#include <bits/stdc++.h>
using namespace std;
int n, m, x, L[10], A[10], T[10], Q[11], S[10000001];

bool ok(int r, int cap, int t) {
    int room = 0;
    for (int j = Q[r]; j < Q[r + 1]; j++) {
        if (S[j] > cap) return false;
        if (S[j] > room) t--, room = cap;
        room -= S[j];
    }
    return t >= 0;
}

bool every_order(int t) {
    do {
        do {
            int r = 0;
            while (r < n && ok(r, L[r] - A[r], t)) r++;
            if (r == n) return true;
        } while (next_permutation(A, A + n));
    } while (next_permutation(L, L + n));
    return false;
}

void answer(int t) {
    sort(L, L + n), sort(A, A + n);
    cout << (every_order(t) ? "P" : "F") << "\n";
}

int main() {
    cin >> n >> m >> x;
    for (int i = 0; i < n; i++) cin >> L[i];
    for (int i = 0; i < n; i++) cin >> A[i];
    for (int j = 1; j <= m; j++) cin >> S[j];
    for (int z = 0; z < x; z++) cin >> T[z];
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) cin >> Q[r];
        Q[n] = m + 1;
        answer(T[z]);
    }
}
