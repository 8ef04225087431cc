// anything in subtasks 3: a function promises a value and gives none.
// findings in subtask 3: crash:6
#include "common.h"

int calls;
int count_call() { calls++; }

bool passes() {
    count_call();
    return pairs(needs_by(serves));
}
