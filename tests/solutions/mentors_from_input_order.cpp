// wrong in subtasks 2 3 4 5 6: permutations before the input order are never tried.
// findings in any subtask: mentor-order:12
#include "common.h"

bool passes() {
    vector<i64> needs = needs_by(serves), order = mentors, rising = lifts, loads(n);
    sort(rising.begin(), rising.end());
    do {
        for (int r = 0; r < n; r++) loads[r] = needs[r] + order[r];
        sort(loads.begin(), loads.end());
        if (equal(loads.begin(), loads.end(), rising.begin(), less_equal<>())) return true;
    } while (next_permutation(order.begin(), order.end()));
    return false;
}
