#include <stdio.h>
#include <string.h>
int n, m, x, L[10], A[10], T[10], Q[11], S[10000001];
char serves[10][10][10], failed[1024][1024];

int ok(int r, int cap, int t) {
    int trips = 0, room = 0;
    for (int j = Q[r]; j < Q[r + 1]; j++) {
        if (S[j] > cap) return 0;
        if (S[j] > room) trips++, room = cap;
        room -= S[j];
    }
    return trips < t;
}

int go(int r, int lifts, int mentors) {
    if (r == n) return 1;
    if (failed[lifts][mentors]) return 0;
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n && !(lifts >> i & 1); k++)
            if (!(mentors >> k & 1) && serves[r][i][k] && go(r + 1, lifts | 1 << i, mentors | 1 << k))
                return 1;
    failed[lifts][mentors] = 1;
    return 0;
}

void fill(int r, int t) {
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n; k++) serves[r][i][k] = ok(r, L[i], t);
}

int rd(void) {
    int v = 0;
    for (int c; (c = getchar_unlocked()) >= '0';) v = v * 10 + (c - '0');
    return v;
}

int main(void) {
    n = rd(), m = rd(), x = rd();
    for (int i = 0; i < n; i++) L[i] = rd();
    for (int i = 0; i < n; i++) A[i] = rd();
    for (int j = 1; j <= m; j++) S[j] = rd();
    for (int z = 0; z < x; z++) T[z] = rd();
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) Q[r] = rd();
        Q[n] = m + 1;
        for (int r = 0; r < n; r++) fill(r, T[z]);
        printf("%c ", go(0, 0, 0) ? 'P' : 'F');
    }
    return 0;
}
