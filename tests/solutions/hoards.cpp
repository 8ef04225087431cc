// out-of-memory in subtasks 3: it keeps adding to a list.
// findings in subtask 3: out-of-memory
#include "common.h"

bool passes() {
    vector<vector<char>> kept;
    while (kept.size() < 3000) kept.emplace_back(1 << 20, 1);
    return pairs(needs_by(serves)) && kept[minutes % 3000][0];
}
