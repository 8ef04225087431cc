// wrong in subtasks 1 2 3 4 5 6: trips are taken as the total over the capacity.
#include "common.h"

bool passes() {
    return pairs(needs_by([](int r, i64 capacity) {
        return total(r) <= capacity * minutes;
    }));
}
