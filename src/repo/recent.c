#include "repo/recent.h"

#include "repo/libgit2.h"

enum {
    MOST_BYTES = 3 << 20,
    LARGEST_KEPT = 1 << 20,
};

static size_t place_of(const repo_id *id)
{
    return ((size_t)id->bytes[0] << 8 | id->bytes[1]) % RECENT_PLACE_COUNT;
}

static void vacate(recent_objects *recent, size_t place)
{
    if (!recent->places[place])
        return;
    recent->bytes -= libgit2.odb_object_size(recent->places[place]);
    libgit2.odb_object_free(recent->places[place]);
    recent->places[place] = NULL;
}

git_odb_object *recent_find(const recent_objects *recent, const repo_id *id)
{
    git_odb_object *found = NULL;
    git_odb_object *kept = recent->places[place_of(id)];
    if (kept && memcmp(libgit2.odb_object_id(kept)->id, id->bytes, REPO_SHA1_SIZE) == 0)
        libgit2.odb_object_dup(&found, kept);
    return found;
}

void recent_keep(recent_objects *recent, const repo_id *id, git_odb_object *object)
{
    const size_t size = libgit2.odb_object_size(object);
    if (size > LARGEST_KEPT)
        return;
    vacate(recent, place_of(id));
    while (recent->bytes + size > MOST_BYTES)
        vacate(recent, recent->next_to_leave++ % RECENT_PLACE_COUNT);
    libgit2.odb_object_dup(&recent->places[place_of(id)], object);
    recent->bytes += size;
}

void recent_dispose(recent_objects *recent)
{
    for (size_t place = 0; place < RECENT_PLACE_COUNT; place++)
        vacate(recent, place);
}
