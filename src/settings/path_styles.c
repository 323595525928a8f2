#include "settings/path_styles.h"

#include <pthread.h>

#include "render/compare/headings.h"
#include "settings/profile.h"
#include "syntax/languages.h"
#include "util/array.h"
#include "util/error.h"

/* The name under which `git lcs install` registers the diff driver. */
static const char our_driver[] = "lcs";

/* One of the two patterns is set. */
typedef struct compiled {
    const char *source; /* Compared by address: it is a setting's value, or built in. */
    lcs_pattern *words;
    heading_rules *headings;
} compiled;

struct path_styles {
    const config *settings;
    const view_options *options;
    lcs_tinter_pool *tinters;
    pthread_mutex_t lock;
    compiled *items;
    size_t count;
    size_t capacity;
};

/* The diff.<name>.* sections that speak for a path, the stronger first. Either may be NULL. */
typedef struct drivers {
    const char *named;
    const char *language;
} drivers;

lcs_status path_styles_new(path_styles **out, const config *settings, const view_options *options)
{
    *out = lcs_array_new(1, sizeof **out);
    if (!*out)
        return LCS_ENOMEM;
    **out = (path_styles){settings, options, .lock = PTHREAD_MUTEX_INITIALIZER};
    if (!options->syntax || ((*out)->tinters = lcs_tinter_pool_new()) != NULL)
        return LCS_OK;
    path_styles_free(*out);
    *out = NULL;
    return LCS_ENOMEM;
}

void path_styles_free(path_styles *styles)
{
    if (!styles)
        return;
    for (size_t i = 0; i < styles->count; i++) {
        lcs_pattern_free(styles->items[i].words);
        heading_rules_free(styles->items[i].headings);
    }
    lcs_tinter_pool_free(styles->tinters);
    pthread_mutex_destroy(&styles->lock);
    free(styles->items);
    free(styles);
}

static lcs_status compile_once(compiled *out, path_styles *styles, const char *source,
                               bool is_words, lcs_error *error)
{
    for (size_t i = 0; i < styles->count; i++) {
        *out = styles->items[i];
        if (out->source == source && is_words == (out->words != NULL))
            return LCS_OK;
    }
    *out = (compiled){.source = source};
    compiled *items =
        lcs_array_grow(styles->items, &styles->capacity, styles->count + 1, sizeof *items);
    if (!items)
        return lcs_explain(error, LCS_ENOMEM);
    styles->items = items;
    const lcs_status status = is_words ? lcs_pattern_compile(&out->words, source, error)
                                       : heading_rules_compile(&out->headings, source, error);
    if (status == LCS_OK)
        items[styles->count++] = *out;
    return status;
}

/* A path has one `diff` attribute, so where it names us, the file's name gives the language. */
static drivers drivers_of(const char *path, const attribute *diff)
{
    if (diff->state != ATTRIBUTE_VALUE)
        return (drivers){0};
    const bool is_ours = strcmp(diff->value, our_driver) == 0;
    return (drivers){diff->value, is_ours ? lcs_driver_of_path(path) : diff->value};
}

static const config_entry *find_setting(const path_styles *styles, drivers names, const char *key)
{
    const config_entry *entry =
        names.named ? config_find_in(styles->settings, "diff", names.named, key) : NULL;
    if (entry || !names.language)
        return entry;
    return config_find_in(styles->settings, "diff", names.language, key);
}

static lcs_status find_kind(path_style *out, const path_styles *styles, const attribute *diff,
                            lcs_error *error)
{
    if (diff->state == ATTRIBUTE_SET || diff->state == ATTRIBUTE_UNSET)
        out->kind = diff->state == ATTRIBUTE_SET ? CONTENT_TEXT : CONTENT_BINARY;
    if (diff->state != ATTRIBUTE_VALUE)
        return LCS_OK;
    const config_entry *entry = config_find_in(styles->settings, "diff", diff->value, "binary");
    if (!entry || (entry->value && strcmp(entry->value, "auto") == 0))
        return LCS_OK;
    bool is_binary = false;
    const lcs_status status = config_get_bool(&is_binary, entry, error);
    if (status == LCS_OK)
        out->kind = is_binary ? CONTENT_BINARY : CONTENT_TEXT;
    return status;
}

static lcs_status find_headings(path_style *out, path_styles *styles, drivers names,
                                lcs_error *error)
{
    const config_entry *entry = find_setting(styles, names, "xfuncname");
    const char *source = names.language ? lcs_language_headings(names.language) : NULL;
    lcs_status status = config_get_string(&source, entry, error);
    if (status != LCS_OK || !source)
        return status;
    compiled found;
    status = compile_once(&found, styles, source, false, error);
    out->headings = found.headings;
    if (status == LCS_EPATTERN && entry && error)
        lcs_error_set(error, "%s: %s", entry->key, error->message);
    return status;
}

static lcs_status use_words(path_style *out, path_styles *styles, const char *regex,
                            const char *origin, lcs_error *error)
{
    compiled found;
    const lcs_status status = compile_once(&found, styles, regex, true, error);
    out->words = found.words;
    if (status == LCS_EPATTERN && regex && error)
        lcs_error_set(error, "bad word pattern '%s' for %s: %s", regex, origin, error->message);
    return status;
}

static lcs_status find_words(path_style *out, path_styles *styles, const char *path,
                             const attributes *path_attributes, lcs_error *error)
{
    if (styles->options->word_regex)
        return use_words(out, styles, styles->options->word_regex, "--word-diff-regex", error);
    profile chosen;
    lcs_status status = profile_pick(&chosen, styles->settings, path, path_attributes, error);
    if (status != LCS_OK)
        return status;
    const drivers names = drivers_of(path, &path_attributes->of[ATTRIBUTE_DIFF]);
    const config_entry *entry = find_setting(styles, names, "wordRegex");
    entry = entry ? entry : profile_find(&chosen, styles->settings, "wordRegex");
    entry = entry ? entry : config_find(styles->settings, "diff.wordRegex");
    const char *regex = NULL;
    status = config_get_string(&regex, entry, error);
    return status == LCS_OK ? use_words(out, styles, regex, entry ? entry->key : "", error)
                            : status;
}

static lcs_status find_patterns(path_style *out, path_styles *styles, const char *path,
                                const attributes *path_attributes, lcs_error *error)
{
    drivers names = drivers_of(path, &path_attributes->of[ATTRIBUTE_DIFF]);
    /* The other styles keep to Git's bytes; this one is free to pick the better heading. */
    if (!names.named && styles->options->style == STYLE_SIDE_BY_SIDE)
        names.language = lcs_driver_of_path(path);
    const lcs_status status = find_headings(out, styles, names, error);
    if (!view_is_word_diff(styles->options) && !view_has_emphasis(styles->options))
        return status;
    const lcs_status words_status = find_words(out, styles, path, path_attributes, error);
    if (words_status == LCS_OK)
        return status;
    (void)use_words(out, styles, NULL, "", NULL);
    return words_status;
}

/* As in a merge; but `diff=<language>` may name one for a file whose name does not. */
static const lcs_language *find_language(const path_styles *styles, const char *path,
                                         const attributes *path_attributes)
{
    const attribute *diff = &path_attributes->of[ATTRIBUTE_DIFF];
    profile chosen;
    if (profile_pick(&chosen, styles->settings, path, path_attributes, NULL) == LCS_OK &&
        chosen.language)
        return chosen.language;
    return diff->state == ATTRIBUTE_VALUE ? lcs_language_named(diff->value) : NULL;
}

lcs_status path_styles_find(path_style *out, path_styles *styles, const char *path,
                            const attributes *path_attributes, lcs_error *error)
{
    *out = (path_style){0};
    const lcs_status status = find_kind(out, styles, &path_attributes->of[ATTRIBUTE_DIFF], error);
    if (!(styles->options->outputs & VIEW_PATCH))
        return status;
    if (view_has_syntax(styles->options)) {
        out->language = find_language(styles, path, path_attributes);
        out->tinters = styles->tinters;
    }
    pthread_mutex_lock(&styles->lock);
    const lcs_status patterns_status = find_patterns(out, styles, path, path_attributes, error);
    pthread_mutex_unlock(&styles->lock);
    return patterns_status == LCS_OK ? status : patterns_status;
}
