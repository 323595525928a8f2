#include "cli/log/by_git/header_form.h"

#include <strings.h>

#include "cli/log/log_options.h"

enum {
    MOST_ALIASES = 64
};

static const config_choice built_in[] = {
    {"raw", HEADER_TITLED},  {"medium", HEADER_TITLED},    {"short", HEADER_TITLED},
    {"email", HEADER_MAIL},  {"mboxrd", HEADER_MAIL},      {"fuller", HEADER_TITLED},
    {"full", HEADER_TITLED}, {"oneline", HEADER_ONE_LINE}, {"reference", HEADER_REFERENCE},
};

static bool read_template(header_form *form, const char *text)
{
    bool ends_each = false;
    const char *template = log_template_of(&ends_each, text);
    if (template)
        *form = (header_form){HEADER_CUSTOM, template, ends_each};
    return template != NULL;
}

/* A name may be cut short, and then stands for the shortest that starts so. Returns an alias's
 * text. */
static const char *find_named(header_form *form, const char *start, const config *settings)
{
    size_t shortest = SIZE_MAX;
    for (size_t i = 0; i < LCS_COUNT_OF(built_in); i++) {
        if (strncasecmp(built_in[i].name, start, strlen(start)) == 0 &&
            strlen(built_in[i].name) < shortest) {
            shortest = strlen(built_in[i].name);
            form->kind = (header_kind)built_in[i].value;
        }
    }
    const char *key = NULL;
    for (size_t i = 0; i < settings->count; i++) {
        lcs_text name = lcs_text_of(settings->entries[i].key);
        if (lcs_text_is(lcs_text_take(&name, '.'), "pretty") && name.size && name.size < shortest &&
            strncasecmp(name.data, start, strlen(start)) == 0) {
            shortest = name.size;
            key = settings->entries[i].key;
        }
    }
    return key ? config_find(settings, key)->value : NULL;
}

header_form header_form_of(const char *name, const config *settings)
{
    header_form form = {0};
    if (!name)
        config_get_string(&name, config_find(settings, "format.pretty"), NULL);
    for (int depth = 0; name && depth < MOST_ALIASES && !read_template(&form, name); depth++)
        name = find_named(&form, name, settings);
    return form;
}
