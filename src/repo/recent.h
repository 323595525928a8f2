/*
 * The objects that libgit2 has unpacked lately. In a log, what one commit changes from is what an
 * older one changes to.
 */
#ifndef LCS_REPO_RECENT_H
#define LCS_REPO_RECENT_H

#include "repo/id.h"

enum {
    RECENT_PLACE_COUNT = 1 << 11
};

/** All zeros is empty. Each id has one place, so ids that collide only cost a miss. */
typedef struct recent_objects {
    struct git_odb_object *places[RECENT_PLACE_COUNT];
    size_t bytes;
    size_t next_to_leave;
} recent_objects;

/** A reference for the caller to release, or NULL. */
struct git_odb_object *recent_find(const recent_objects *recent, const repo_id *id);

/** Take a reference of its own to `object`, unless that is large. */
void recent_keep(recent_objects *recent, const repo_id *id, struct git_odb_object *object);

void recent_dispose(recent_objects *recent);

#endif
