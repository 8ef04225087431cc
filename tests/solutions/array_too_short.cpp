// crashed in stretch subtasks 3: the last sub-queue may be longer than 1,200,000.
// findings in subtask 3: out-of-bounds:8
#include "common.h"

volatile i64 own[1200001];

bool passes() {
    for (int j = cuts[n - 1]; j < m; j++) own[j - cuts[n - 1]] = before[j];
    return pairs(needs_by(serves));
}
