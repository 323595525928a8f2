#include "settings/merge.h"

#include <stdlib.h>

#include "settings/engine.h"
#include "settings/profile.h"
#include "util/error.h"

const config_choice merge_units[] = {{"line", false}, {"word", true}, {0}};

const config_choice merge_styles[] = {
    {"merge", LCS_STYLE_MERGE},
    {"diff3", LCS_STYLE_DIFF3},
    {"zdiff3", LCS_STYLE_ZDIFF3},
    {0},
};

static const config_choice favors[] = {
    {"none", LCS_FAVOR_NONE},
    {"ours", LCS_FAVOR_OURS},
    {"theirs", LCS_FAVOR_THEIRS},
    {"union", LCS_FAVOR_UNION},
    {0},
};

size_t merge_parse_marker_size(const char *value)
{
    size_t size = 0;
    return lcs_text_to_size(&size, lcs_text_of(value)) && size <= MERGE_LONGEST_MARKER ? size : 0;
}

void merge_settings_set_finer(merge_settings *merge, bool is_finer)
{
    merge->options.profile = is_finer ? merge->path_profile : LCS_PROFILE_LINES;
}

lcs_status merge_settings_set_pattern(merge_settings *merge, const char *regex, lcs_error *error)
{
    lcs_pattern_free(merge->pattern);
    const lcs_status status = lcs_pattern_compile(&merge->pattern, regex, error);
    merge->options.pattern = merge->pattern;
    return status;
}

/* diff.wordRegex plays no part: people set it to "." for reading, which would merge by letter. */
static lcs_status load_profile(merge_settings *merge, const config *settings, const char *path,
                               const attributes *path_attributes, lcs_error *error)
{
    profile chosen;
    lcs_status status = profile_pick(&chosen, settings, path, path_attributes, error);
    if (status != LCS_OK)
        return status;
    merge->path_profile = chosen.kind;
    merge->language = chosen.language;
    if (chosen.word_regex)
        status = merge_settings_set_pattern(merge, chosen.word_regex, error);
    if (status != LCS_OK && error)
        lcs_error_set(error, "lcs.%s.wordRegex: %s", chosen.name, error->message);
    if (status != LCS_OK)
        return status;
    return config_get_bool(&merge->options.keep_both_insertions,
                           profile_find(&chosen, settings, "keepBoth"), error);
}

static lcs_status load_unit(int *is_finer, const config *settings, lcs_error *error)
{
    const char *name = "GIT_LCS_MERGE_BY";
    const char *value = getenv(name);
    if (value && *value)
        return config_parse_choice(is_finer, value, merge_units, name, error);
    return config_get_choice(is_finer, config_find(settings, "lcs.merge.by"), merge_units, error);
}

lcs_status merge_settings_load(merge_settings *out, const config *settings, const char *path,
                               const attributes *path_attributes, lcs_error *error)
{
    *out = (merge_settings){.options.profile = LCS_PROFILE_LINES};
    out->options.marker_size =
        merge_parse_marker_size(path_attributes->of[ATTRIBUTE_MARKER_SIZE].value);

    int style = LCS_STYLE_MERGE;
    int favor = LCS_FAVOR_NONE;
    int is_finer = true;
    lcs_align_options align = {0};
    lcs_status status = config_get_choice(&style, config_find(settings, "merge.conflictStyle"),
                                          merge_styles, error);
    out->options.style = (lcs_conflict_style)style;
    if (status == LCS_OK)
        status = config_get_choice(&favor, config_find(settings, "lcs.merge.favor"), favors, error);
    if (status == LCS_OK)
        status = config_get_bool(&out->wants_confirmation,
                                 config_find(settings, "lcs.merge.confirm"), error);
    if (status == LCS_OK)
        status = config_get_bool(&out->is_quiet, config_find(settings, "lcs.merge.quiet"), error);
    if (status == LCS_OK)
        status = load_unit(&is_finer, settings, error);
    if (status == LCS_OK)
        status = engine_settings_load(&align, settings, error);
    if (status == LCS_OK)
        status = load_profile(out, settings, path, path_attributes, error);
    if (status != LCS_OK)
        return status;
    out->options.favor = (lcs_favor)favor;
    out->options.align = align;
    merge_settings_set_finer(out, is_finer);
    return LCS_OK;
}

void merge_settings_dispose(merge_settings *merge)
{
    lcs_pattern_free(merge->pattern);
    *merge = (merge_settings){0};
}
