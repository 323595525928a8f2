/*
 * The objects that libgit2 has unpacked lately. In a log, what one commit changes from is what an
 * older one changes to. Any thread may call these.
 */
#ifndef LCS_REPO_RECENT_H
#define LCS_REPO_RECENT_H

#include <pthread.h>

#include "repo/id.h"

enum {
    RECENT_PLACE_COUNT = 1 << 12
};

/** Each id has one place, so ids that collide only cost a miss. */
typedef struct recent_objects {
    pthread_mutex_t lock;
    struct git_odb_object *places[RECENT_PLACE_COUNT];
    size_t bytes;
    size_t next_to_leave;
} recent_objects;

/** `recent` starts as all zeros. */
void recent_init(recent_objects *recent);

/** A reference for the caller to release, or NULL. */
struct git_odb_object *recent_find(recent_objects *recent, const repo_id *id);

/** Take a reference of its own to `object`, unless that is large. */
void recent_keep(recent_objects *recent, const repo_id *id, struct git_odb_object *object);

/** Give up a reference to an object that other threads may share. */
void recent_release(recent_objects *recent, struct git_odb_object *object);

void recent_dispose(recent_objects *recent);

#endif
