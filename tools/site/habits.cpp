// For calibrate.py: programs that each do much of one kind of work. HABIT chooses which.
#include <bits/stdc++.h>
using namespace std;

long long total;
vector<int> kept;

template <class Get> void read_digits(Get get) {
    for (int letter, value = 0; (letter = get()) != EOF;)
        if (letter >= '0') value = value * 10u + letter - '0';
        else total += value, value = 0;
}

// The weights are cheap to read, and the work is done for each one in `every`.
template <class Work> void for_some_weights(int every, Work work) {
    int count = 0;
    for (int letter, value = 0; (letter = getchar_unlocked()) != EOF;)
        if (letter >= '0') value = value * 10u + letter - '0';
        else if (count++ % every == 0) work(value), value = 0;
        else value = 0;
}

int main() {
    int value;
    string line;
    switch (HABIT) {
    case 0: read_digits([] { return getchar(); }); break;
    case 1: read_digits([] { return getchar_unlocked(); }); break;
    case 2: while (scanf("%d", &value) == 1) total += value; break;
    case 3: while (cin >> value) total += value; break;
    case 4: for (ios::sync_with_stdio(false); cin >> value;) total += value; break;
    case 5:
        for (ios::sync_with_stdio(false); getline(cin, line);)
            for (stringstream words(line); words >> value;) total += value;
        break;
    case 6:
        kept.resize(1 << 20);
        for_some_weights(2000, [](int weight) { memset(kept.data(), weight, 4 << 20); });
        break;
    case 7:
        kept.resize(1 << 16);
        for_some_weights(100, [](int weight) { kept.erase(kept.begin()), kept.push_back(weight); });
        break;
    case 8:
        for_some_weights(1, [](int weight) { kept.push_back(weight * 1009 + kept.size() % 997); });
        sort(kept.begin(), kept.end());
        break;
    case 9:
        for_some_weights(1, [](int weight) { kept = vector<int>(weight % 4 + 1, weight); });
        break;
    case 10: for_some_weights(20, [](int weight) { fprintf(stderr, "%d\n", weight); }); break;
    }
    printf("%lld %d\n", total, kept.empty() ? 0 : kept[kept.size() / 2]);
}
