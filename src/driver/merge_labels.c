#include "driver/merge_labels.h"

#include "git/command.h"
#include "os/environment.h"
#include "pair/object_id.h"

static void name_side(merge_labels *labels, lcs_side side, lcs_text label, lcs_text commit)
{
    lcs_buffer_add(&labels->of[side], label);
    lcs_buffer_add(&labels->commits[side], commit);
}

static void name_all(merge_labels *labels, const char *base, const char *ours, const char *theirs)
{
    lcs_buffer_add_string(&labels->of[LCS_BASE], base);
    lcs_buffer_add_string(&labels->of[LCS_OURS], ours);
    lcs_buffer_add_string(&labels->of[LCS_THEIRS], theirs);
}

static const char *commit_of(merge_labels *labels, lcs_side side)
{
    return lcs_buffer_string(&labels->commits[side]);
}

static void name_head(merge_labels *labels)
{
    name_side(labels, LCS_OURS, lcs_text_of("HEAD"), lcs_text_of("HEAD"));
}

static void name_merge_base(merge_labels *labels)
{
    lcs_buffer *base = &labels->commits[LCS_BASE];
    const char *argv[] = {
        "git", "merge-base", "--all", commit_of(labels, LCS_OURS), commit_of(labels, LCS_THEIRS),
        NULL};
    if (!git_ask(base, argv)) {
        name_all(labels, "empty tree", "", "");
    } else if (lcs_text_has(lcs_buffer_text(base), '\n')) {
        name_all(labels, "merged common ancestors", "", "");
        base->size = 0;
    } else {
        git_ask(&labels->of[LCS_BASE],
                (const char *[]){"git", "rev-parse", "--short", commit_of(labels, LCS_BASE), NULL});
    }
}

/* GITHEAD_<id>=<name>. A merge in another one's hook has two, and nothing says which is its own. */
static void name_merge(merge_labels *labels)
{
    lcs_text found = {0};
    size_t count = 0;
    for (const char *const *variable = os_environment(); *variable; variable++) {
        if (lcs_text_starts_with(lcs_text_of(*variable), "GITHEAD_") && count++ == 0)
            found = lcs_text_of(*variable + strlen("GITHEAD_"));
    }
    name_head(labels);
    const lcs_text id = lcs_text_take(&found, '=');
    if (count == 1)
        name_side(labels, LCS_THEIRS, found, id);
}

/* The change that `revision` made, or its reverse. */
static void name_change(merge_labels *labels, lcs_text revision, bool is_reversed)
{
    const lcs_side changed = is_reversed ? LCS_BASE : LCS_THEIRS;
    const lcs_side parent = is_reversed ? LCS_THEIRS : LCS_BASE;
    lcs_buffer facts = {0};
    lcs_buffer_add(&labels->commits[changed], revision);
    const char *argv[] = {
        "git", "rev-list", "-1", "--format=%h%n%P%n%B", commit_of(labels, changed), "--", NULL};
    if (revision.size && git_ask(&facts, argv)) {
        lcs_text rest = lcs_buffer_text(&facts);
        lcs_text_take_line(&rest);
        const lcs_text id = lcs_text_take(&rest, '\n');
        const lcs_text parents = lcs_text_take(&rest, '\n');
        const lcs_text subject = lcs_text_take(&rest, '\n');
        lcs_buffer *label = &labels->of[changed];
        lcs_buffer_printf(label, "%.*s (%.*s)", (int)id.size, id.data, (int)subject.size,
                          subject.size ? subject.data : "");
        lcs_buffer_printf(&labels->of[parent], "%s%s", parents.size ? "parent of " : "(empty tree)",
                          parents.size ? lcs_buffer_string(label) : "");
        if (!lcs_text_has(parents, ' '))
            lcs_buffer_add(&labels->commits[parent], parents);
    }
    lcs_buffer_dispose(&facts);
}

/* A step of a to-do list: "pick <id> ...", "fixup -C <id> ..." or "merge -C <id> <label> ...". */
static void name_step(merge_labels *labels, lcs_text step)
{
    const lcs_text command = lcs_text_take(&step, ' ');
    const bool is_merge = lcs_text_starts_with(command, "m");
    const bool has_flag = lcs_text_starts_with(step, "-");
    for (int skipped = 0; has_flag && skipped < 1 + is_merge; skipped++)
        lcs_text_take(&step, ' ');
    const lcs_text name = lcs_text_trim(lcs_text_take(&step, ' '));
    if (!is_merge) {
        name_change(labels, name, lcs_text_is(command, "revert"));
        return;
    }
    lcs_buffer *label = &labels->of[LCS_THEIRS];
    lcs_buffer *commit = &labels->commits[LCS_THEIRS];
    lcs_buffer_add_string(label, "refs/rewritten/");
    lcs_buffer_add(label, name);
    if (!git_ask(commit, (const char *[]){"git", "rev-parse", "--verify", lcs_buffer_string(label),
                                          NULL})) {
        label->size = 0;
        name_side(labels, LCS_THEIRS, name, name);
    }
}

/* A single commit is picked without a list, even in the middle of a series. */
static bool names_one_commit(const cli_operands *operands)
{
    const char *word = operands->count == 1 ? operands->items[0] : NULL;
    return word && !strstr(word, "..") && !strstr(word, "^!") && !strstr(word, "^@") &&
           !strstr(word, "^-");
}

static const char *spell_out(const char *revision)
{
    return strcmp(revision, "-") == 0 ? "@{-1}" : revision;
}

static void name_pick(merge_labels *labels, const label_query *query)
{
    const cli_operands *operands = &query->flags->operands;
    const bool is_rebase = git_caller_is(query->caller, "rebase");
    os_file list;
    git_caller_read_state(&list, is_rebase ? "rebase-merge/done" : "sequencer/todo", NULL);
    name_head(labels);
    if (is_rebase)
        name_step(labels, lcs_text_last_line(list.text));
    else if (names_one_commit(operands) && (!list.text.size || !query->caller->arguments[1]))
        name_change(labels, lcs_text_of(spell_out(operands->items[0])),
                    git_caller_is(query->caller, "revert"));
    else
        name_step(labels, lcs_text_first_line(list.text));
    os_file_dispose(&list);
}

static void name_patch(merge_labels *labels)
{
    os_file message;
    git_caller_read_state(&message, "rebase-apply/final-commit", NULL);
    name_all(labels, "constructed merge base", "HEAD", "");
    lcs_buffer_add(&labels->of[LCS_THEIRS], lcs_text_first_line(message.text));
    os_file_dispose(&message);
}

static void name_switch(merge_labels *labels, const char *target)
{
    lcs_buffer *base = &labels->of[LCS_BASE];
    if (!git_ask(base, (const char *[]){"git", "branch", "--show-current", NULL}))
        git_ask(base, (const char *[]){"git", "rev-parse", "--short", "HEAD", NULL});
    const bool is_named =
        lcs_text_starts_with(lcs_text_of(target), "@{") &&
        git_ask(&labels->of[LCS_OURS],
                (const char *[]){"git", "rev-parse", "--abbrev-ref", target, NULL});
    name_all(labels, "", is_named ? "" : target, "local");
}

/* Where `listing`, from `git ls-tree`, has `content`; at `path`, if it is there too. */
static lcs_text find_content(lcs_text listing, lcs_text content, const char *path)
{
    char wanted[OBJECT_ID_CAPACITY] = "";
    lcs_text found = {0};
    while (listing.size) {
        lcs_text entry = lcs_text_take(&listing, '\0');
        lcs_text_take(&entry, ' ');
        lcs_text_take(&entry, ' ');
        const lcs_text id = lcs_text_take(&entry, '\t');
        if (!*wanted && (id.size == OBJECT_ID_SHA1_DIGITS || id.size == OBJECT_ID_SHA256_DIGITS))
            object_id_of_blob(wanted, content, id.size);
        if (lcs_text_is(id, wanted) && (!found.size || lcs_text_is(entry, path)))
            found = entry;
    }
    return found;
}

static bool is_renamed(merge_labels *labels, const label_query *query)
{
    lcs_buffer names[LCS_SIDE_COUNT] = {0};
    const char *argv[LCS_SIDE_COUNT + 3] = {"git", "rev-parse"};
    size_t count = 2;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        lcs_buffer_printf(&names[side], "%s:%s", commit_of(labels, side), query->path);
        if (labels->commits[side].size && query->texts.of[side].size)
            argv[count++] = lcs_buffer_string(&names[side]);
    }
    lcs_buffer ids = {0};
    const bool is_missing = count > 2 && !git_ask(&ids, argv);
    lcs_buffer_dispose(&ids);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_buffer_dispose(&names[side]);
    return is_missing;
}

/* After a rename, each label also says what the file is called on that side. */
static void add_paths(merge_labels *labels, const label_query *query)
{
    lcs_buffer listing = {0};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const char *argv[] = {"git", "ls-tree", "-rz", "--full-tree", commit_of(labels, side),
                              NULL};
        if (!labels->of[side].size || !labels->commits[side].size || !git_ask(&listing, argv))
            continue;
        const lcs_text path =
            find_content(lcs_buffer_text(&listing), query->texts.of[side], query->path);
        lcs_buffer_add_string(&labels->of[side], path.size ? ":" : "");
        lcs_buffer_add(&labels->of[side], path);
    }
    lcs_buffer_dispose(&listing);
}

static void name_sides(merge_labels *labels, const label_query *query)
{
    const git_caller *caller = query->caller;
    const cli_operands *operands = &query->flags->operands;
    if (git_caller_is(caller, "merge")) {
        name_merge(labels);
    } else if (git_caller_is(caller, "merge-tree") && operands->count == 2) {
        name_side(labels, LCS_OURS, lcs_text_of(operands->items[0]),
                  lcs_text_of(operands->items[0]));
        name_side(labels, LCS_THEIRS, lcs_text_of(operands->items[1]),
                  lcs_text_of(operands->items[1]));
    } else if (git_caller_is(caller, "merge-tree")) {
        name_all(labels, "", ".our", ".their");
    } else if (git_caller_is(caller, "rebase") || git_caller_is(caller, "cherry-pick") ||
               git_caller_is(caller, "revert")) {
        name_pick(labels, query);
    } else if (git_caller_is(caller, "am")) {
        name_patch(labels);
    } else if (git_caller_is(caller, "stash")) {
        name_all(labels, "Stash base", "Updated upstream", "Stashed changes");
    } else if ((git_caller_is(caller, "checkout") || git_caller_is(caller, "switch")) &&
               operands->count) {
        name_switch(labels, spell_out(operands->items[0]));
    }
}

void merge_labels_find(merge_labels *out, const label_query *query)
{
    name_sides(out, query);
    if (query->shows_base && !out->of[LCS_BASE].size && out->of[LCS_THEIRS].size &&
        out->commits[LCS_THEIRS].size)
        name_merge_base(out);
    if (is_renamed(out, query))
        add_paths(out, query);
}

const char *merge_label(merge_labels *labels, lcs_side side)
{
    const char *label = labels->of[side].size ? lcs_buffer_string(&labels->of[side]) : "";
    return *label ? label : NULL;
}

void merge_labels_dispose(merge_labels *labels)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        lcs_buffer_dispose(&labels->of[side]);
        lcs_buffer_dispose(&labels->commits[side]);
    }
}
