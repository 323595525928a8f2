#include "cli/log/walker/commit_style.h"

#include "repo/abbreviation.h"

enum {
    MOST_ALIASES = 16
};

static const config_choice formats[] = {
    {"medium", FORMAT_MEDIUM},    {"oneline", FORMAT_ONELINE},
    {"short", FORMAT_SHORT},      {"full", FORMAT_FULL},
    {"fuller", FORMAT_FULLER},    {"raw", FORMAT_RAW},
    {"reference", FORMAT_CUSTOM}, {0},
};

static bool set_template(commit_style *style, const char *name)
{
    const char *template = log_template_of(&style->ends_each, name);
    if (!template)
        return false;
    style->format = FORMAT_CUSTOM;
    style->template = template;
    return true;
}

static lcs_status set_format(commit_style *style, const char *name)
{
    int format = FORMAT_MEDIUM;
    for (int depth = 0; config_parse_choice(&format, name, formats, "", NULL) != LCS_OK; depth++) {
        if (set_template(style, name))
            return LCS_OK;
        const config_entry *alias = config_find_in(&style->run->settings, "pretty", NULL, name);
        if (!alias || !alias->value || depth == MOST_ALIASES)
            return config_parse_choice(&format, name, formats, "--pretty", &style->run->error);
        name = alias->value;
    }
    style->format = (commit_format)format;
    style->ends_each = format == FORMAT_ONELINE;
    if (format == FORMAT_CUSTOM) {
        set_template(style, "%C(auto)%h (%s, %ad)");
        style->date.kind = DATE_SHORT;
    }
    return LCS_OK;
}

static lcs_status choose_bool(bool *value, diff_run *run, option_state option, const char *key)
{
    if (option == OPTION_STATE_UNSET)
        return config_get_bool(value, config_find(&run->settings, key), &run->error);
    *value = option == OPTION_STATE_ON;
    return LCS_OK;
}

static lcs_status choose_string(const char **value, diff_run *run, const char *key)
{
    return *value ? LCS_OK
                  : config_get_string(value, config_find(&run->settings, key), &run->error);
}

/* Whether the template may have one of these placeholders. A false alarm only costs time. */
static bool may_use(const commit_style *style, const char *letters)
{
    for (const char *at = style->template; at && (at = strchr(at, '%')); at++) {
        const char *name = at + 1 + strspn(at + 1, "+- ac");
        if (*name && strchr(letters, *name))
            return true;
    }
    return false;
}

static lcs_status load_decorations(commit_style *style, const char *mode)
{
    enum {
        NO,
        SHORT,
        FULL,
        AUTO
    };
    static const config_choice modes[] = {
        {"no", NO}, {"short", SHORT}, {"full", FULL}, {"auto", AUTO}, {0}};
    diff_run *run = style->run;
    const config_entry *entry = config_find(&run->settings, "log.decorate");
    const char *what = mode ? "--decorate" : "log.decorate";
    mode = mode ? mode : entry ? entry->value : "auto";
    bool is_on = false;
    const bool is_bool = config_parse_bool(&is_on, mode);
    int choice = is_on ? SHORT : NO;
    const lcs_status status =
        is_bool ? LCS_OK : config_parse_choice(&choice, mode, modes, what, &run->error);
    style->decorates = choice == AUTO ? run->view.is_for_terminal : choice != NO;
    if (status != LCS_OK || !(style->template ? may_use(style, "dD") : style->decorates))
        return status;
    return decorations_load(&style->refs, run->repository, &run->settings, choice == FULL,
                            &run->error);
}

static lcs_status load_people_and_notes(commit_style *style, const commit_options *options)
{
    diff_run *run = style->run;
    bool maps_people = true;
    const bool shows_notes = options->shows_notes == OPTION_STATE_UNSET
                                 ? !options->format || may_use(style, "N")
                                 : options->shows_notes == OPTION_STATE_ON;
    lcs_status status = choose_bool(&maps_people, run, options->maps_people, "log.mailmap");
    const bool shows_people = style->format != FORMAT_ONELINE && style->format != FORMAT_RAW;
    if (status == LCS_OK && (style->template ? may_use(style, "NEL") : maps_people && shows_people))
        status = repo_mailmap_load(&style->mailmap, run->repository, &run->error);
    if (status == LCS_OK && shows_notes)
        status = repo_notes_open(&style->notes, run->repository, &run->error);
    return status;
}

lcs_status commit_style_load(commit_style *out, diff_run *run, const commit_options *options)
{
    *out = (commit_style){.run = run, .shows_parents = options->shows_parents};
    const char *format = options->format;
    const char *date = options->date;
    lcs_status status = choose_string(&format, run, "format.pretty");
    if (status == LCS_OK && format)
        status = set_format(out, format);
    if (status == LCS_OK && out->date.kind == DATE_DEFAULT)
        status = choose_string(&date, run, "log.date");
    if (status == LCS_OK && date)
        status = date_style_parse(&out->date, date, &run->error);
    if (status == LCS_OK)
        status = choose_bool(&out->abbreviates, run, options->abbreviates, "log.abbrevCommit");
    if (status == LCS_OK)
        status = load_decorations(out, options->decorate);
    return status == LCS_OK ? load_people_and_notes(out, options) : status;
}

void commit_style_add_id(lcs_buffer *out, const commit_style *style, const repo_id *id,
                         bool is_short)
{
    const diff_run *run = style->run;
    size_t digits = 2 * (size_t)id->size;
    if (is_short && !run->view.lists_whole_ids && out->status == LCS_OK)
        out->status = repo_unique_digits(&digits, run->repository, id, run->loader.digits, NULL);
    lcs_buffer_add(out, (lcs_text){repo_id_hex(id).digits, digits});
}

void commit_style_add_parents(lcs_buffer *out, const commit_style *style, const repo_commit *commit,
                              bool is_short)
{
    for (size_t i = 0; i < commit->parents.count; i++) {
        lcs_buffer_add_string(out, i ? " " : "");
        commit_style_add_id(out, style, &commit->parents.items[i], is_short);
    }
}

void commit_style_dispose(commit_style *style)
{
    decorations_dispose(&style->refs);
    repo_mailmap_dispose(&style->mailmap);
}
