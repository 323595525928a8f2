#include "repo/history/ancestry.h"

#include "repo/bases.h"
#include "repo/plumbing.h"
#include "util/array.h"
#include "util/error.h"

/* What a commit is an ancestor of. */
enum {
    OF_FIRST = 1,
    OF_OTHERS = 2,
    OF_BOTH = OF_FIRST | OF_OTHERS,
    OF_A_BASE = 4,
};

typedef struct ancestor {
    repo_id id; /* First, as the search takes an ancestor for its id. */
    size_t parent_count;
    const struct ancestor **parents;
} ancestor;

struct repo_ancestry {
    ancestor *commits; /* Newest first, but never a parent before its child. */
    const ancestor **by_id;
    size_t count;
    const ancestor **links; /* The parents of all the commits, end to end. */
};

typedef struct base_search {
    uint8_t *marks;
    size_t waiting[OF_BOTH + 1]; /* Commits yet to visit, by mark, save ancestors of a base. */
} base_search;

static int compare_ids(const void *a, const void *b)
{
    return repo_id_compare(*(const repo_id *const *)a, *(const repo_id *const *)b);
}

static const ancestor *find(const repo_ancestry *ancestry, const repo_id *id)
{
    const ancestor **found =
        bsearch(&id, ancestry->by_id, ancestry->count, sizeof(ancestor *), compare_ids);
    return found ? *found : NULL;
}

/* Each line is "<id> <parent>...". */
static bool read_ids(repo_ancestry *ancestry, lcs_text listing)
{
    for (size_t i = 0; i < ancestry->count; i++) {
        lcs_text line = lcs_text_take(&listing, '\n');
        if (!repo_id_parse(&ancestry->commits[i].id, lcs_text_take(&line, ' ')))
            return false;
        ancestry->by_id[i] = &ancestry->commits[i];
    }
    qsort(ancestry->by_id, ancestry->count, sizeof(ancestor *), compare_ids);
    return true;
}

static bool read_parents(repo_ancestry *ancestry, lcs_text listing)
{
    const ancestor **link = ancestry->links;
    for (ancestor *commit = ancestry->commits; listing.size; commit++) {
        lcs_text line = lcs_text_take(&listing, '\n');
        lcs_text_take(&line, ' ');
        commit->parents = link;
        for (repo_id id; repo_id_parse(&id, lcs_text_take(&line, ' ')); commit->parent_count++) {
            const ancestor *parent = *link++ = find(ancestry, &id);
            if (!parent || parent <= commit)
                return false;
        }
    }
    return true;
}

static lcs_status read_listing(repo_ancestry *ancestry, lcs_text listing, lcs_error *error)
{
    size_t link_count = 0;
    for (size_t i = 0; i < listing.size; i++)
        link_count += listing.data[i] == ' ';
    ancestry->count = lcs_text_count_lines(listing);
    ancestry->commits = lcs_array_zeroed(ancestry->count, sizeof *ancestry->commits);
    ancestry->by_id = lcs_array_new(ancestry->count, sizeof(ancestor *));
    ancestry->links = lcs_array_new(link_count, sizeof(ancestor *));
    if (!ancestry->commits || !ancestry->by_id || !ancestry->links)
        return lcs_explain(error, LCS_ENOMEM);
    if (!read_ids(ancestry, listing) || !read_parents(ancestry, listing))
        return lcs_fail(error, LCS_EIO, "cannot understand 'git rev-list'");
    return LCS_OK;
}

lcs_status ancestry_load(repo_ancestry **out, const repo_ids *tips, lcs_error *error)
{
    const char *argv[] = {"git", "rev-list", "--parents", "--date-order", "--stdin", NULL};
    lcs_buffer question = {0};
    lcs_buffer listing = {0};
    for (size_t i = 0; i < tips->count; i++)
        lcs_buffer_printf(&question, "%s\n", repo_id_hex(&tips->items[i]).digits);
    *out = lcs_array_zeroed(1, sizeof **out);

    lcs_status status = lcs_explain(error, *out ? question.status : LCS_ENOMEM);
    if (status == LCS_OK)
        status =
            plumbing_feed(&listing, &(os_command){.argv = argv}, lcs_buffer_text(&question), error);

    if (status == LCS_OK)
        status = read_listing(*out, lcs_buffer_text(&listing), error);
    lcs_buffer_dispose(&question);
    lcs_buffer_dispose(&listing);
    return status;
}

bool ancestry_has(const repo_ancestry *ancestry, const repo_id *commit)
{
    return find(ancestry, commit) != NULL;
}

static void stop_waiting(base_search *search, uint8_t mark)
{
    if (mark && mark <= OF_BOTH)
        search->waiting[mark]--;
}

static void add_mark(base_search *search, size_t index, uint8_t added)
{
    stop_waiting(search, search->marks[index]);
    search->marks[index] |= added;
    if (search->marks[index] <= OF_BOTH)
        search->waiting[search->marks[index]]++;
}

static bool may_find_more(const base_search *search)
{
    return search->waiting[OF_BOTH] || (search->waiting[OF_FIRST] && search->waiting[OF_OTHERS]);
}

/* Children come first, so a commit's mark is final by the time it is visited. */
static lcs_status spread_marks(repo_ids *bases, const repo_ancestry *ancestry, base_search *search,
                               size_t start)
{
    lcs_status status = LCS_OK;
    for (size_t i = start; status == LCS_OK && may_find_more(search); i++) {
        const ancestor *commit = &ancestry->commits[i];
        uint8_t mark = search->marks[i];
        stop_waiting(search, mark);
        if (mark == OF_BOTH) {
            status = repo_ids_add(bases, &commit->id);
            mark = OF_A_BASE;
        }
        for (size_t k = 0; mark && k < commit->parent_count; k++)
            add_mark(search, (size_t)(commit->parents[k] - ancestry->commits), mark);
    }
    return status;
}

lcs_status ancestry_bases(repo_ids *bases, repo *repository, const repo_ancestry *ancestry,
                          const repo_id *commits, size_t count, lcs_error *error)
{
    if (!ancestry)
        return repo_merge_bases(bases, repository, commits, count, error);

    base_search search = {.marks = lcs_array_zeroed(ancestry->count, 1)};
    lcs_status status = search.marks ? LCS_OK : LCS_ENOMEM;
    size_t start = ancestry->count;
    for (size_t i = 0; status == LCS_OK && i < count; i++) {
        const ancestor *commit = find(ancestry, &commits[i]);
        if (!commit) {
            status = LCS_ENOTFOUND;
            break;
        }
        const size_t index = (size_t)(commit - ancestry->commits);
        add_mark(&search, index, i ? OF_OTHERS : OF_FIRST);
        start = lcs_min(start, index);
    }
    if (status == LCS_OK)
        status = spread_marks(bases, ancestry, &search, start);
    free(search.marks);
    return lcs_explain(error, status);
}

void ancestry_free(repo_ancestry *ancestry)
{
    if (!ancestry)
        return;
    free(ancestry->commits);
    free(ancestry->by_id);
    free(ancestry->links);
    free(ancestry);
}
