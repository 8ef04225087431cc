/*
TASK: minreq.cpp
LANG: C++
AUTHOR: YourName YourLastName
CENTER: YourCenter
*/

// A first try at subtasks 1 to 3, with one bug in it.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

vector<int> students;

bool in_time(int start, int stop, int capacity, int minutes) {
    int trips = 0, room = 0;
    for (int j = start; j < stop; j++) {
        if (students[j] > room) trips++, room = capacity;
        room -= students[j];
    }
    return trips <= minutes;
}

int next_number() {
    int value = 0;
    for (int c; (c = cin.rdbuf()->sbumpc()) >= '0';) value = value * 10 + (c - '0');
    return value;
}

vector<int> next_numbers(int count) {
    vector<int> numbers(count);
    for (int &number : numbers) number = next_number();
    return numbers;
}

int main() {
    ios::sync_with_stdio(false);
    int n = next_number(), m = next_number(), x = next_number();
    vector<int> lifts = next_numbers(n), mentors = next_numbers(n);
    students = next_numbers(m);
    sort(lifts.begin(), lifts.end());
    sort(mentors.begin(), mentors.end());
    for (int minutes : next_numbers(x)) {
        vector<int> starts = next_numbers(n);
        starts.push_back(m + 1);
        bool passes = false;
        do {
            do {
                bool all = true;
                for (int r = 0; r < n && all; r++)
                    all = in_time(starts[r] - 1, starts[r + 1] - 1, lifts[r] - mentors[r], minutes);
                passes |= all;
            } while (next_permutation(mentors.begin(), mentors.end()));
        } while (next_permutation(lifts.begin(), lifts.end()));
        cout << (passes ? "P\n" : "F\n");
    }
}
