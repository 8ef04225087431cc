/* For windows.py: the forms of four Windows calls that zig uses and Wine 8 lacks, put in terms
   of those that it has. Only the copy of zig that runs under Wine is linked to this. */
#include <stddef.h>

typedef int Status;
Status NtLockFile(void *, void *, void *, void *, void *, void *, void *, void *, char, char);
Status NtUnlockFile(void *, void *, void *, void *, void *);
Status NtSetInformationFile(void *, void *, void *, unsigned, int);
Status NtQueryInformationFile(void *, void *, void *, unsigned, int);
Status NtOpenFile(void **, unsigned, void *, void *, unsigned, unsigned);
Status NtClose(void *);

Status fixed_NtLockFile(void *file, void *event, void *apc, void *user, void *status, void *offset,
                        void *count, void *key, char at_once, char exclusive) {
    /* Windows lets the holder of an exclusive lock add a shared one. Wine would wait for ever. */
    if (!exclusive) NtUnlockFile(file, NULL, offset, count, NULL);
    return NtLockFile(file, NULL, NULL, NULL, NULL, offset, count, NULL, at_once, exclusive);
}

Status fixed_NtUnlockFile(void *file, void *status, void *offset, void *count, void *key) {
    return NtUnlockFile(file, NULL, offset, count, NULL);
}

Status fixed_NtSetInformationFile(void *file, void *status, unsigned *what, unsigned size, int kind) {
    enum { RENAME = 10, DELETE = 13, DELETE_EX = 64, RENAME_EX = 65 };
    if (kind == DELETE_EX || kind == RENAME_EX) *what &= 1, kind = kind == DELETE_EX ? DELETE : RENAME;
    return NtSetInformationFile(file, status, what, size, kind);
}

/* Wine looks for a name that is relative to an open folder in the wrong place. */
Status fixed_NtQueryAttributesFile(void *name, void *attributes) {
    enum { READ_ATTRIBUTES = 0x80, SHARE_ALL = 7, BASIC = 4, BASIC_SIZE = 40 };
    void *file, *status[2];
    Status result = NtOpenFile(&file, READ_ATTRIBUTES, name, status, SHARE_ALL, 0);
    if (result) return result;
    result = NtQueryInformationFile(file, status, attributes, BASIC_SIZE, BASIC);
    NtClose(file);
    return result;
}
