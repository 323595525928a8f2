#include "cli/log/log_options.h"

/* The ids of each kind of option are consecutive. */
enum {
    OPTION_LIMIT,
    OPTION_SKIP,
    OPTION_DIFF_MERGES,

    OPTION_ALL,
    OPTION_FIRST_PARENT,
    OPTION_NO_MERGES,
    OPTION_MERGES,
    OPTION_REVERSE,
    OPTION_NO_WALK,
    OPTION_GRAPH,
    OPTION_FOLLOW,
    OPTION_FULL_DIFF,
    OPTION_SEPARATE,
    OPTION_COMBINED,
    OPTION_DENSE,
    OPTION_NO_DIFF_MERGES,
    OPTION_FIRST_PARENT_DIFF,

    OPTION_ONELINE,
    OPTION_FORMAT,
    OPTION_ABBREV_COMMIT,
    OPTION_DATE,
    OPTION_RELATIVE_DATE,
    OPTION_DECORATE,
    OPTION_NO_DECORATE,
    OPTION_NOTES,
    OPTION_NO_NOTES,
    OPTION_MAILMAP,
    OPTION_PARENTS,

    /* Only Git knows what these mean. */
    GITS_REVISIONS,
    GITS_NOT,
    GITS_WALK,
    GITS_OWN,
};

/*
 * Git's further ways to choose commits and files, and to write a header. An option that is not here
 * might change the diffs, so it takes the whole command to Git.
 */
#define UNLISTED(id, short_name, long_name, kind)                                                  \
    {                                                                                              \
        id, short_name, long_name, kind, "", ""                                                    \
    }

static const cli_option table[] = {
    {OPTION_LIMIT, 'n', "max-count", CLI_VALUE, "n", "show at most n commits"},
    {OPTION_LIMIT, 0, NULL, CLI_NUMBER, "n", "the same, as in -5"},
    {OPTION_SKIP, 0, "skip", CLI_VALUE, "n", "pass over the first n"},
    {OPTION_ALL, 0, "all", CLI_FLAG, NULL, "start from every ref"},
    {GITS_REVISIONS, 0, "branches", CLI_OPTIONAL, "glob", "start from the branches"},
    {GITS_REVISIONS, 0, "tags", CLI_OPTIONAL, "glob", "start from the tags"},
    {GITS_REVISIONS, 0, "remotes", CLI_OPTIONAL, "glob", "start from the remote branches"},
    {GITS_OWN, 0, "merge", CLI_FLAG, NULL, "show what each side did to the files in conflict"},
    {OPTION_FIRST_PARENT, 0, "first-parent", CLI_FLAG, NULL,
     "follow, and compare with, only first parents"},
    {OPTION_NO_MERGES, 0, "no-merges", CLI_FLAG, NULL, "leave out merges"},
    {OPTION_MERGES, 0, "merges", CLI_FLAG, NULL, "show only merges"},
    {OPTION_NO_WALK, 0, "no-walk", CLI_OPTIONAL, "order",
     "show only the commits named, sorted or unsorted"},
    {GITS_OWN, 0, "author", CLI_VALUE, "pattern", "only commits by a matching author"},
    {GITS_OWN, 0, "committer", CLI_VALUE, "pattern", "or by a matching committer"},
    {GITS_OWN, 0, "grep", CLI_VALUE, "pattern", "only commits with a matching message"},
    {GITS_OWN, 0, "all-match", CLI_FLAG, NULL, "every --grep must match"},
    {GITS_OWN, 0, "invert-grep", CLI_FLAG, NULL, "no --grep may match"},
    {GITS_OWN, 'i', "regexp-ignore-case", CLI_FLAG, NULL, "patterns ignore case"},
    {GITS_OWN, 'E', "extended-regexp", CLI_FLAG, NULL, "patterns are extended"},
    {GITS_OWN, 'F', "fixed-strings", CLI_FLAG, NULL, "patterns are plain strings"},
    {GITS_OWN, 0, "since", CLI_VALUE, "date", "only commits after the date"},
    {GITS_OWN, 0, "after", CLI_VALUE, "date", "the same"},
    {GITS_OWN, 0, "until", CLI_VALUE, "date", "only commits before the date"},
    {GITS_OWN, 0, "before", CLI_VALUE, "date", "the same"},
    {GITS_OWN, 0, "ancestry-path", CLI_OPTIONAL, "commit", "in A..B, only descendants of A"},
    {GITS_OWN, 0, "cherry-pick", CLI_FLAG, NULL, "in A...B, leave out what both sides did"},
    {GITS_OWN, 0, "left-only", CLI_FLAG, NULL, "in A...B, only A's commits"},
    {GITS_OWN, 0, "right-only", CLI_FLAG, NULL, "in A...B, only B's commits"},
    {OPTION_FOLLOW, 0, "follow", CLI_SWITCH, NULL, "follow one file across renames"},
    {OPTION_FULL_DIFF, 0, "full-diff", CLI_FLAG, NULL,
     "paths choose the commits, but not the files shown"},
    {GITS_OWN, 0, "full-history", CLI_FLAG, NULL, "with paths, follow every parent"},
    {GITS_OWN, 0, "simplify-merges", CLI_FLAG, NULL, "the same, without needless merges"},
    {GITS_OWN, 0, "simplify-by-decoration", CLI_FLAG, NULL, "only commits that refs name"},
    {OPTION_REVERSE, 0, "reverse", CLI_FLAG, NULL, "show the oldest first"},
    {GITS_OWN, 0, "topo-order", CLI_FLAG, NULL, "keep each line of history together"},
    {GITS_OWN, 0, "date-order", CLI_FLAG, NULL, "by date, but children before parents"},
    {GITS_OWN, 0, "author-date-order", CLI_FLAG, NULL, "the same, by the author's date"},
    {OPTION_GRAPH, 0, "graph", CLI_SWITCH, NULL, "draw the lines of history"},
    {OPTION_ONELINE, 0, "oneline", CLI_FLAG, NULL, "--pretty=oneline --abbrev-commit"},
    {OPTION_FORMAT, 0, "pretty", CLI_OPTIONAL, "format",
     "oneline, short, medium, full, fuller, reference, raw"},
    {OPTION_FORMAT, 0, "format", CLI_VALUE, "format",
     "the same, or text with placeholders such as %h"},
    {OPTION_ABBREV_COMMIT, 0, "abbrev-commit", CLI_SWITCH, NULL, "abbreviate the commit's id"},
    {OPTION_DATE, 0, "date", CLI_VALUE, "style",
     "relative, iso, rfc, short, local, format:<text>..."},
    {OPTION_RELATIVE_DATE, 0, "relative-date", CLI_FLAG, NULL, "--date=relative"},
    {OPTION_DECORATE, 0, "decorate", CLI_OPTIONAL, "how",
     "list each commit's refs: short, full, auto or no"},
    {OPTION_NO_DECORATE, 0, "no-decorate", CLI_FLAG, NULL, "--decorate=no"},
    {OPTION_NOTES, 0, "notes", CLI_OPTIONAL, "ref", "show each commit's note"},
    {OPTION_NO_NOTES, 0, "no-notes", CLI_FLAG, NULL, "leave the notes out"},
    {OPTION_MAILMAP, 0, "mailmap", CLI_SWITCH, NULL, "map names through .mailmap"},
    {OPTION_MAILMAP, 0, "use-mailmap", CLI_SWITCH, NULL, "the same"},
    {OPTION_PARENTS, 0, "parents", CLI_FLAG, NULL, "list each commit's parents"},
    {OPTION_SEPARATE, 'm', NULL, CLI_FLAG, NULL, "compare a merge with each parent in turn"},
    {OPTION_COMBINED, 'c', NULL, CLI_FLAG, NULL, "compare it with all at once"},
    {OPTION_DENSE, 0, "cc", CLI_FLAG, NULL, "the same, without hunks that just take one side"},
    {OPTION_DIFF_MERGES, 0, "diff-merges", CLI_VALUE, "how",
     "off, first-parent, separate, combined, dense-combined"},
    {OPTION_NO_DIFF_MERGES, 0, "no-diff-merges", CLI_FLAG, NULL, "--diff-merges=off"},
    {OPTION_FIRST_PARENT_DIFF, 0, "dd", CLI_FLAG, NULL,
     "--diff-merges=first-parent -p, from Git 2.43"},

    UNLISTED(GITS_NOT, 0, "not", CLI_FLAG),
    UNLISTED(GITS_WALK, 0, "do-walk", CLI_FLAG),
    UNLISTED(GITS_REVISIONS, 0, "reflog", CLI_FLAG),
    UNLISTED(GITS_REVISIONS, 0, "bisect", CLI_FLAG),
    UNLISTED(GITS_REVISIONS, 0, "alternate-refs", CLI_FLAG),
    UNLISTED(GITS_REVISIONS, 0, "single-worktree", CLI_FLAG),
    UNLISTED(GITS_REVISIONS, 0, "stdin", CLI_FLAG),
    UNLISTED(GITS_REVISIONS, 0, "glob", CLI_VALUE),
    UNLISTED(GITS_REVISIONS, 0, "exclude", CLI_VALUE),
    UNLISTED(GITS_REVISIONS, 0, "exclude-hidden", CLI_VALUE),
    UNLISTED(GITS_OWN, 'g', "walk-reflogs", CLI_FLAG),
    UNLISTED(GITS_OWN, 'P', "perl-regexp", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "basic-regexp", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "boundary", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "cherry", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "cherry-mark", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "left-right", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "children", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "dense", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "sparse", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "remove-empty", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "show-pulls", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "no-min-parents", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "no-max-parents", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "exclude-first-parent-only", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "maximal-only", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "ignore-missing", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "root", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "clear-decorations", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "no-expand-tabs", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "show-notes-by-default", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "pickaxe-all", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "pickaxe-regex", CLI_FLAG),
    UNLISTED(GITS_OWN, 0, "source", CLI_SWITCH),
    UNLISTED(GITS_OWN, 0, "show-signature", CLI_SWITCH),
    UNLISTED(GITS_OWN, 0, "standard-notes", CLI_SWITCH),
    UNLISTED(GITS_OWN, 0, "encode-email-headers", CLI_SWITCH),
    UNLISTED(GITS_OWN, 0, "find-copies-harder", CLI_SWITCH),
    UNLISTED(GITS_OWN, 0, "rename-empty", CLI_SWITCH),
    UNLISTED(GITS_OWN, 0, "min-parents", CLI_OPTIONAL),
    UNLISTED(GITS_OWN, 0, "max-parents", CLI_OPTIONAL),
    UNLISTED(GITS_OWN, 0, "expand-tabs", CLI_OPTIONAL),
    UNLISTED(GITS_OWN, 0, "show-notes", CLI_OPTIONAL),
    UNLISTED(GITS_OWN, 0, "show-linear-break", CLI_OPTIONAL),
    UNLISTED(GITS_OWN, 0, "max-age", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "min-age", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "since-as-filter", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "max-count-oldest", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "grep-reflog", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "encoding", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "decorate-refs", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "decorate-refs-exclude", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "find-object", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "rotate-to", CLI_VALUE),
    UNLISTED(GITS_OWN, 0, "skip-to", CLI_VALUE),
    {0},
};

static const config_choice merge_displays[] = {
    {"off", MERGES_OFF},
    {"none", MERGES_OFF},
    {"first-parent", MERGES_FIRST_PARENT},
    {"1", MERGES_FIRST_PARENT},
    {"separate", MERGES_SEPARATE},
    {"m", MERGES_AS_CONFIGURED},
    {"on", MERGES_AS_CONFIGURED},
    {"combined", MERGES_COMBINED},
    {"c", MERGES_COMBINED},
    {"dense-combined", MERGES_DENSE},
    {"cc", MERGES_DENSE},
    {0},
};

static option_state state_of(cli_given given)
{
    return given.is_on ? OPTION_STATE_ON : OPTION_STATE_OFF;
}

static void apply_to_commit(commit_options *options, cli_given given)
{
    switch (given.id) {
    case OPTION_ONELINE:
        options->format = "oneline";
        options->abbreviates = OPTION_STATE_ON;
        break;
    case OPTION_FORMAT:
        options->format = given.value ? given.value : "medium";
        break;
    case OPTION_ABBREV_COMMIT:
        options->abbreviates = state_of(given);
        break;
    case OPTION_DATE:
    case OPTION_RELATIVE_DATE:
        options->date = given.value ? given.value : "relative";
        break;
    case OPTION_DECORATE:
        options->decorate = given.value ? given.value : "short";
        break;
    case OPTION_NO_DECORATE:
        options->decorate = "no";
        break;
    case OPTION_NOTES:
    case OPTION_NO_NOTES:
        options->shows_notes = given.id == OPTION_NOTES ? OPTION_STATE_ON : OPTION_STATE_OFF;
        break;
    case OPTION_MAILMAP:
        options->maps_people = state_of(given);
        break;
    default:
        options->shows_parents = true;
    }
}

static void apply_flag(log_options *options, cli_given given)
{
    history_query *query = &options->query;
    bool *const flags[] = {
        [OPTION_ALL] = &query->all,
        [OPTION_FIRST_PARENT] = &query->first_parent,
        [OPTION_NO_MERGES] = &query->no_merges,
        [OPTION_MERGES] = &query->only_merges,
        [OPTION_REVERSE] = &query->reverse,
        [OPTION_NO_WALK] = &query->no_walk,
        [OPTION_GRAPH] = &options->draws_graph,
        [OPTION_FULL_DIFF] = &options->shows_all_paths,
    };
    static const merge_display displays[] = {MERGES_AS_CONFIGURED, MERGES_COMBINED, MERGES_DENSE,
                                             MERGES_OFF, MERGES_FIRST_PARENT};
    if (given.id == OPTION_FOLLOW) {
        options->follows = state_of(given);
    } else if (given.id >= OPTION_SEPARATE) {
        options->merges = displays[given.id - OPTION_SEPARATE];
        options->implies_patch = options->merges >= MERGES_FIRST_PARENT;
        options->patches_merges = false;
    } else {
        *flags[given.id] = given.is_on;
    }
    if (given.id == OPTION_NO_WALK)
        query->is_unsorted = given.value && strcmp(given.value, "unsorted") == 0;
}

static lcs_status set_merges(log_options *options, const char *name, lcs_error *error)
{
    int display = MERGES_OFF;
    const lcs_status status =
        config_parse_choice(&display, name, merge_displays, "--diff-merges", error);
    options->merges = (merge_display)display;
    options->patches_merges = display != MERGES_OFF;
    options->implies_patch = false;
    return status;
}

static lcs_status apply(void *context, cli_given given, lcs_error *error)
{
    log_options *options = context;
    if (given.id == OPTION_LIMIT) {
        /* A negative number lifts the limit. */
        options->query.has_limit = given.value[0] != '-';
        return cli_parse_size(&options->query.limit, given.value + !options->query.has_limit, "-n",
                              error);
    }
    if (given.id == OPTION_SKIP)
        return cli_parse_size(&options->query.skip, given.value, "--skip", error);
    if (given.id == OPTION_DIFF_MERGES)
        return set_merges(options, given.value, error);
    if (!options->needing_git &&
        (given.id >= GITS_REVISIONS || (given.id == OPTION_NOTES && given.value)))
        options->needing_git = given.option;
    if (given.id >= GITS_REVISIONS)
        return LCS_OK;
    if (given.id >= OPTION_ONELINE)
        apply_to_commit(&options->commit, given);
    else
        apply_flag(options, given);
    return LCS_OK;
}

cli_option_group log_option_group(log_options *options)
{
    return (cli_option_group){table, apply, options};
}

static lcs_status settle_merges(log_options *options, diff_run *run)
{
    int display = (int)options->merges;
    const config_entry *entry = config_find(&run->settings, "log.diffMerges");
    if (display == MERGES_AS_CONFIGURED &&
        config_get_choice(&display, entry, merge_displays, &run->error) != LCS_OK)
        return run->settings.is_from_git ? diff_run_leave_to_git(run, "log.diffMerges")
                                         : LCS_EINVAL;
    if (display == MERGES_AS_CONFIGURED)
        display = MERGES_SEPARATE;
    if (options->query.first_parent && (display == MERGES_UNSET || display == MERGES_SEPARATE))
        display = MERGES_FIRST_PARENT;
    if (display == MERGES_UNSET)
        display = options->is_show ? MERGES_DENSE : MERGES_OFF;
    /* JSON has no combined form, and one line for each commit. */
    if (run->view.style == STYLE_JSON && display != MERGES_OFF)
        display = MERGES_FIRST_PARENT;
    options->merges = (merge_display)display;
    return LCS_OK;
}

lcs_status log_options_settle(log_options *options, diff_run *run)
{
    const bool patches_all = options->is_show || options->implies_patch;
    if (run->options.is_quiet && run->view.outputs == 0)
        run->view.outputs = VIEW_NOTHING;
    options->default_outputs = patches_all || options->patches_merges ? VIEW_PATCH : VIEW_NOTHING;
    options->only_merges_have_changes =
        options->patches_merges && !patches_all && run->view.outputs == 0 &&
        !pair_options_filter(&run->options) && options->follows != OPTION_STATE_ON;
    run->shows_all_paths = options->shows_all_paths;
    for (size_t i = 0; i < run->given_count; i++)
        run->options.ignores_case |= run->given[i].option->short_name == 'i';
    return settle_merges(options, run);
}

log_option_role log_option_role_of(cli_given given)
{
    switch (given.id) {
    case OPTION_ALL:
    case GITS_REVISIONS:
        return LOG_ROLE_REVISIONS;
    case GITS_NOT:
        return LOG_ROLE_NOT;
    case OPTION_NO_WALK:
    case GITS_WALK:
        return LOG_ROLE_WALK;
    default:
        return given.id == OPTION_GRAPH ? LOG_ROLE_GRAPH : LOG_ROLE_PLAIN;
    }
}

const char *log_template_of(bool *ends_each, const char *pretty)
{
    *ends_each = !lcs_text_starts_with(lcs_text_of(pretty), "format:");
    if (!*ends_each || lcs_text_starts_with(lcs_text_of(pretty), "tformat:"))
        return strchr(pretty, ':') + 1;
    return !*pretty || strchr(pretty, '%') ? pretty : NULL;
}
