// slow in subtasks 3: its loop over the students never moves on.
// findings in subtask 3: never-ends
#include "common.h"

bool passes() {
    for (volatile int j = 0; j < m;) {}
    return true;
}
