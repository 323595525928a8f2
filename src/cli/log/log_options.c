#include "cli/log/log_options.h"

#include <stdio.h>

#include "util/array.h"
#include "util/error.h"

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

    OPTION_ONELINE,
    OPTION_FORMAT,
    OPTION_ABBREV_COMMIT,
    OPTION_DATE,
    OPTION_RELATIVE_DATE,
    OPTION_DECORATE,
    OPTION_NO_DECORATE,
    OPTION_NOTES,
    OPTION_MAILMAP,
    OPTION_PARENTS,

    /* These go to `git rev-list` under their first name in the table. */
    PASSED_BRANCHES,
    PASSED_MERGE,
    PASSED_TAGS,
    PASSED_REMOTES,
    PASSED_AUTHOR,
    PASSED_COMMITTER,
    PASSED_GREP,
    PASSED_ALL_MATCH,
    PASSED_INVERT_GREP,
    PASSED_IGNORE_CASE,
    PASSED_EXTENDED,
    PASSED_FIXED,
    PASSED_SINCE,
    PASSED_UNTIL,
    PASSED_TOPO_ORDER,
    PASSED_DATE_ORDER,
    PASSED_AUTHOR_DATE_ORDER,
    PASSED_FULL_HISTORY,
    PASSED_SIMPLIFY_MERGES,
    PASSED_BY_DECORATION,
    PASSED_ANCESTRY_PATH,
    PASSED_CHERRY_PICK,
    PASSED_LEFT_ONLY,
    PASSED_RIGHT_ONLY,
};

static const cli_option table[] = {
    {OPTION_LIMIT, 'n', "max-count", CLI_VALUE, "n", "show at most n commits"},
    {OPTION_LIMIT, 0, NULL, CLI_NUMBER, "n", "the same"},
    {OPTION_SKIP, 0, "skip", CLI_VALUE, "n", "pass over the first n"},
    {OPTION_ALL, 0, "all", CLI_FLAG, NULL, "start from every ref"},
    {PASSED_BRANCHES, 0, "branches", CLI_OPTIONAL, "glob", "start from the branches"},
    {PASSED_TAGS, 0, "tags", CLI_OPTIONAL, "glob", "start from the tags"},
    {PASSED_REMOTES, 0, "remotes", CLI_OPTIONAL, "glob", "start from the remote branches"},
    {PASSED_MERGE, 0, "merge", CLI_FLAG, NULL, "show what each side did to the files in conflict"},
    {OPTION_FIRST_PARENT, 0, "first-parent", CLI_FLAG, NULL,
     "follow, and compare with, only first parents"},
    {OPTION_NO_MERGES, 0, "no-merges", CLI_FLAG, NULL, "leave out merges"},
    {OPTION_MERGES, 0, "merges", CLI_FLAG, NULL, "show only merges"},
    {OPTION_NO_WALK, 0, "no-walk", CLI_FLAG, NULL, "show only the commits named"},
    {PASSED_AUTHOR, 0, "author", CLI_VALUE, "pattern", "only commits by a matching author"},
    {PASSED_COMMITTER, 0, "committer", CLI_VALUE, "pattern", "or by a matching committer"},
    {PASSED_GREP, 0, "grep", CLI_VALUE, "pattern", "only commits with a matching message"},
    {PASSED_ALL_MATCH, 0, "all-match", CLI_FLAG, NULL, "every --grep must match"},
    {PASSED_INVERT_GREP, 0, "invert-grep", CLI_FLAG, NULL, "no --grep may match"},
    {PASSED_IGNORE_CASE, 'i', "regexp-ignore-case", CLI_FLAG, NULL, "patterns ignore case"},
    {PASSED_EXTENDED, 'E', "extended-regexp", CLI_FLAG, NULL, "patterns are extended"},
    {PASSED_FIXED, 'F', "fixed-strings", CLI_FLAG, NULL, "patterns are plain strings"},
    {PASSED_SINCE, 0, "since", CLI_VALUE, "date", "only commits after the date"},
    {PASSED_SINCE, 0, "after", CLI_VALUE, "date", "the same"},
    {PASSED_UNTIL, 0, "until", CLI_VALUE, "date", "only commits before the date"},
    {PASSED_UNTIL, 0, "before", CLI_VALUE, "date", "the same"},
    {PASSED_ANCESTRY_PATH, 0, "ancestry-path", CLI_FLAG, NULL, "in A..B, only descendants of A"},
    {PASSED_CHERRY_PICK, 0, "cherry-pick", CLI_FLAG, NULL,
     "in A...B, leave out what both sides did"},
    {PASSED_LEFT_ONLY, 0, "left-only", CLI_FLAG, NULL, "in A...B, only A's commits"},
    {PASSED_RIGHT_ONLY, 0, "right-only", CLI_FLAG, NULL, "in A...B, only B's commits"},
    {OPTION_FOLLOW, 0, "follow", CLI_SWITCH, NULL, "follow one file across renames"},
    {OPTION_FULL_DIFF, 0, "full-diff", CLI_FLAG, NULL,
     "paths choose the commits, but not the files shown"},
    {PASSED_FULL_HISTORY, 0, "full-history", CLI_FLAG, NULL, "with paths, follow every parent"},
    {PASSED_SIMPLIFY_MERGES, 0, "simplify-merges", CLI_FLAG, NULL,
     "the same, without needless merges"},
    {PASSED_BY_DECORATION, 0, "simplify-by-decoration", CLI_FLAG, NULL,
     "only commits that refs name"},
    {OPTION_REVERSE, 0, "reverse", CLI_FLAG, NULL, "show the oldest first"},
    {PASSED_TOPO_ORDER, 0, "topo-order", CLI_FLAG, NULL, "keep each line of history together"},
    {PASSED_DATE_ORDER, 0, "date-order", CLI_FLAG, NULL, "by date, but children before parents"},
    {PASSED_AUTHOR_DATE_ORDER, 0, "author-date-order", CLI_FLAG, NULL,
     "the same, by the author's date"},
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
    {OPTION_NOTES, 0, "notes", CLI_SWITCH, NULL, "show each commit's note"},
    {OPTION_MAILMAP, 0, "mailmap", CLI_SWITCH, NULL, "map names through .mailmap"},
    {OPTION_MAILMAP, 0, "use-mailmap", CLI_SWITCH, NULL, "the same"},
    {OPTION_PARENTS, 0, "parents", CLI_FLAG, NULL, "list each commit's parents"},
    {OPTION_SEPARATE, 'm', NULL, CLI_FLAG, NULL, "compare a merge with each parent in turn"},
    {OPTION_COMBINED, 'c', NULL, CLI_FLAG, NULL, "compare it with all at once"},
    {OPTION_DENSE, 0, "cc", CLI_FLAG, NULL, "the same, without hunks that just take one side"},
    {OPTION_DIFF_MERGES, 0, "diff-merges", CLI_VALUE, "how",
     "off, first-parent, separate, combined, dense-combined"},
    {OPTION_NO_DIFF_MERGES, 0, "no-diff-merges", CLI_FLAG, NULL, "--diff-merges=off"},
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

static lcs_status pass_on(log_options *options, cli_given given, lcs_error *error)
{
    const cli_option *option = table;
    while (option->id != given.id)
        option++;
    options->names_refs = options->names_refs || given.id <= PASSED_REMOTES;
    options->is_for_conflicts = options->is_for_conflicts || given.id == PASSED_MERGE;
    options->query.maps_people =
        options->query.maps_people || given.id == PASSED_AUTHOR || given.id == PASSED_COMMITTER;
    options->ignores_case = options->ignores_case || given.id == PASSED_IGNORE_CASE;
    char **words = lcs_array_grow(options->git_options, &options->git_option_capacity,
                                  options->git_option_count + 1, sizeof *words);
    options->git_options = words ? words : options->git_options;
    if (!words || asprintf(&words[options->git_option_count], "--%s%s%s", option->long_name,
                           given.value ? "=" : "", given.value ? given.value : "") < 0)
        return lcs_explain(error, LCS_ENOMEM);
    options->git_option_count++;
    return LCS_OK;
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
        options->shows_notes = state_of(given);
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
        [OPTION_GRAPH] = &query->draws_graph,
        [OPTION_FULL_DIFF] = &options->shows_all_paths,
    };
    static const merge_display displays[] = {MERGES_AS_CONFIGURED, MERGES_COMBINED, MERGES_DENSE,
                                             MERGES_OFF};
    if (given.id == OPTION_FOLLOW) {
        options->follows = state_of(given);
    } else if (given.id >= OPTION_SEPARATE) {
        options->merges = displays[given.id - OPTION_SEPARATE];
        options->implies_patch = options->merges >= MERGES_COMBINED;
    } else {
        *flags[given.id] = given.is_on;
    }
    options->names_refs = options->names_refs || query->all;
}

static lcs_status set_merges(log_options *options, const char *name, lcs_error *error)
{
    int display = MERGES_OFF;
    const lcs_status status =
        config_parse_choice(&display, name, merge_displays, "--diff-merges", error);
    options->merges = (merge_display)display;
    options->patches_merges = display != MERGES_OFF;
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
    if (given.id >= PASSED_BRANCHES)
        return pass_on(options, given, error);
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

lcs_status log_options_settle_merges(log_options *options, const config *settings, lcs_error *error)
{
    if (options->merges != MERGES_AS_CONFIGURED)
        return LCS_OK;
    int display = MERGES_AS_CONFIGURED;
    const lcs_status status =
        config_get_choice(&display, config_find(settings, "log.diffMerges"), merge_displays, error);
    options->merges = display == MERGES_AS_CONFIGURED ? MERGES_SEPARATE : (merge_display)display;
    return status;
}

void log_options_dispose(log_options *options)
{
    for (size_t i = 0; i < options->git_option_count; i++)
        free(options->git_options[i]);
    free(options->git_options);
    *options = (log_options){0};
}
