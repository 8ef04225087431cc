#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int n, m, x, L[10], A[10], T[10], Q[11], caps[100], need[10];
int S[100001];
char failed[1024][1024];

int ok(int r, int cap, int t) {
    int trips = 0, room = 0;
    for (int j = Q[r]; j < Q[r + 1]; j++) {
        if (S[j] > cap) return 0;
        if (S[j] > room) trips++, room = cap;
        room -= S[j];
    }
    return trips <= t;
}

int go(int r, int lifts, int mentors) {
    if (r == n) return 1;
    if (failed[lifts][mentors]) return 0;
    for (int i = 0; i < n; i++)
        for (int k = 0; k < n && !(lifts >> i & 1); k++)
            if (!(mentors >> k & 1) && L[i] - A[k] >= need[r] && go(r + 1, lifts | 1 << i, mentors))
                return 1;
    failed[lifts][mentors] = 1;
    return 0;
}

int rising(const void *a, const void *b) { return (*(int *)a > *(int *)b) - (*(int *)a < *(int *)b); }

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
    for (int at = 0; at < n * n; at++) caps[at] = L[at / n] - A[at % n];
    qsort(caps, n * n, sizeof *caps, rising);
    for (int z = 0; z < x; z++) {
        for (int r = 0; r < n; r++) Q[r] = rd();
        Q[n] = m;
        for (int r = 0; r < n; r++) {
            int low = 0, high = n * n;
            while (low < high) {
                int middle = (low + high) / 2;
                if (ok(r, caps[middle], T[z])) high = middle;
                else low = middle + 1;
            }
            need[r] = low < n * n ? caps[low] : 2147483647;
        }
        memset(failed, 0, sizeof failed);
        puts(go(0, 0, 0) ? "P" : "F");
    }
    return 1;
}
