#include "cli/log/by_git/unserved.h"

#include <iconv.h>

#include "cli/log/by_git/header_form.h"

enum {
    MOST_BYTES_FOR_A_CHARACTER = 8
};

/* The last that the command line has, or NULL. */
static const cli_given *find_given(const diff_run *run, const char *name)
{
    for (size_t i = run->given_count; i-- > 0;) {
        const char *given = run->given[i].option->long_name;
        if (given && strcmp(given, name) == 0)
            return &run->given[i];
    }
    return NULL;
}

/* Git leaves text as it is for an encoding that it does not know. */
static bool keeps_ascii(const char *encoding)
{
    iconv_t converter = iconv_open(encoding, "UTF-8");
    if ((intptr_t)converter == -1)
        return true;
    char sample[] = "\036{0a }";
    char converted[sizeof sample * MOST_BYTES_FOR_A_CHARACTER] = {0};
    iconv(converter, &(char *){sample}, &(size_t){strlen(sample)}, &(char *){converted},
          &(size_t){sizeof converted - 1});
    iconv_close(converter);
    return strcmp(sample, converted) == 0;
}

/* Git converts all that a format gives, and so the commit's name in it. */
static const char *find_hiding_encoding(const diff_run *run)
{
    const cli_given *given = find_given(run, "encoding");
    const config_entry *entry = config_find(&run->settings, "i18n.logOutputEncoding");
    entry = entry ? entry : config_find(&run->settings, "i18n.commitEncoding");
    const char *encoding = given ? given->value : entry ? entry->value : NULL;
    return encoding && !keeps_ascii(encoding) ? encoding : NULL;
}

/* The files in a merge's stat are ours to choose, and only Git can choose them in these ways. */
static const char *find_gits_choice_of_files(const diff_run *run, const log_options *options)
{
    static const char *const ways[] = {"--follow",      "--stdin",         "--find-copies-harder",
                                       "--pickaxe-all", "--pickaxe-regex", "--find-object",
                                       "--rotate-to",   "--skip-to",       "--merge"};
    for (size_t i = 0; i < LCS_COUNT_OF(ways); i++) {
        const cli_given *given = find_given(run, ways[i] + strlen("--"));
        if (given && given->is_on)
            return ways[i];
    }
    if (!options->is_show && run->operands.count && config_is_true(&run->settings, "log.follow"))
        return "log.follow";
    return run->options.copies_harder ? "--find-copies-harder" : diff_run_find_attribute_path(run);
}

const char *log_find_unserved(const diff_run *run, const log_options *options)
{
    const unsigned outputs = run->view.outputs ? run->view.outputs : options->default_outputs;
    if (run->view.style == STYLE_JSON || !(outputs & (VIEW_STATS | VIEW_PATCH | VIEW_CHECK)))
        return NULL;
    const header_form form = header_form_of(options->commit.format, &run->settings);
    /* Git's rows would have to make way for the line that names each commit. */
    if (options->draws_graph && header_form_is_empty(&form))
        return "--graph --format=";
    const char *found = NULL;
    if (form.kind == HEADER_CUSTOM || form.kind == HEADER_REFERENCE)
        found = find_hiding_encoding(run);
    if (!found && options->merges >= MERGES_COMBINED && outputs & PRINTER_STATS)
        found = find_gits_choice_of_files(run, options);
    return found;
}
