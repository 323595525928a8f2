#include "journal/entry.h"

#include <stdio.h>

#include "util/error.h"

#define SIGNATURE "git-lcs journal "
#define FORMAT_VERSION "1"

typedef struct recorded_command {
    const char *name;
    lcs_side own_side;
    bool is_uncommitted;
} recorded_command;

/* `am` also does the work of `rebase --apply`, and is then recorded as that. */
static const recorded_command commands[] = {
    {"merge", LCS_OURS, false},       {"merge-recursive", LCS_OURS, false},
    {"cherry-pick", LCS_OURS, false}, {"revert", LCS_OURS, false},
    {"am", LCS_OURS, false},          {"apply", LCS_OURS, true},
    {"rebase", LCS_THEIRS, false},    {"stash", LCS_THEIRS, true},
    {"checkout", LCS_THEIRS, true},   {"switch", LCS_THEIRS, true},
};

static recorded_command find_command(lcs_text name)
{
    for (size_t i = 0; i < LCS_COUNT_OF(commands); i++) {
        if (lcs_text_is(name, commands[i].name))
            return commands[i];
    }
    return (recorded_command){NULL, LCS_OURS, false};
}

bool journal_is_uncommitted(lcs_text command)
{
    return find_command(command).is_uncommitted;
}

lcs_side journal_own_side(lcs_text command)
{
    return find_command(command).own_side;
}

bool journal_records(lcs_text command)
{
    return find_command(command).name != NULL;
}

static void add_field(lcs_buffer *out, const char *name, lcs_text value)
{
    lcs_buffer_printf(out, "%s %zu\n", name, value.size);
    lcs_buffer_add(out, value);
    lcs_buffer_add_byte(out, '\n');
}

static void add_number(lcs_buffer *out, const char *name, size_t number)
{
    char digits[sizeof "18446744073709551615"];
    snprintf(digits, sizeof digits, "%zu", number);
    add_field(out, name, lcs_text_of(digits));
}

static void add_place(lcs_buffer *out, const lcs_merge_place *place)
{
    add_number(out, "line", place->line);
    add_field(out, "rule", lcs_text_of(lcs_rule_name(place->rule)));
    add_field(out, "evidence", lcs_text_of(lcs_place_evidence(place)));
    add_field(out, "place-base", place->base);
    add_field(out, "place-ours", place->ours);
    add_field(out, "place-theirs", place->theirs);
    add_field(out, "place-result", place->merged);
}

void journal_entry_write(lcs_buffer *out, const journal_entry *entry,
                         const lcs_merge_result *result)
{
    lcs_buffer_add_string(out, SIGNATURE FORMAT_VERSION "\n");
    add_field(out, "operation", entry->operation);
    add_field(out, "command", entry->command);
    add_field(out, "path", entry->path);
    add_number(out, "reflog", entry->reflog_size);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        add_field(out, lcs_side_name(side), entry->versions.of[side]);
    for (size_t i = 0; i < result->place_count; i++) {
        if (result->places[i].rule != LCS_RULE_NONE)
            add_place(out, &result->places[i]);
    }
    add_field(out, "end", (lcs_text){0});
}

static bool take_field(lcs_text *name, lcs_text *value, lcs_text *rest)
{
    lcs_text heading = lcs_text_take(rest, '\n');
    size_t size = 0;
    *name = lcs_text_take(&heading, ' ');
    if (!lcs_text_to_size(&size, heading) || size >= rest->size || rest->data[size] != '\n')
        return false;
    *value = lcs_text_slice(*rest, 0, size);
    *rest = lcs_text_slice(*rest, size + 1, rest->size);
    return true;
}

static void read_field(journal_entry *entry, lcs_text name, lcs_text value)
{
    if (lcs_text_is(name, "operation"))
        entry->operation = value;
    else if (lcs_text_is(name, "command"))
        entry->command = value;
    else if (lcs_text_is(name, "path"))
        entry->path = value;
    else if (lcs_text_is(name, "reflog"))
        lcs_text_to_size(&entry->reflog_size, value);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (lcs_text_is(name, lcs_side_name(side)))
            entry->versions.of[side] = value;
    }
}

lcs_status journal_entry_parse(journal_entry *out, lcs_text bytes, lcs_error *error)
{
    const lcs_text signature = lcs_text_take(&bytes, '\n');
    const bool is_ours = lcs_text_is(signature, SIGNATURE FORMAT_VERSION);
    *out = (journal_entry){.places = bytes};
    if (!is_ours && bytes.size && lcs_text_starts_with(signature, SIGNATURE))
        return lcs_fail(error, LCS_EUNSUPPORTED, "it is from a later release of git-lcs");
    lcs_text name = {0};
    lcs_text value;
    bool is_whole = false;
    while (is_ours && !is_whole && take_field(&name, &value, &bytes)) {
        read_field(out, name, value);
        is_whole = lcs_text_is(name, "end");
    }
    is_whole = is_whole && out->path.size;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        is_whole = is_whole && out->versions.of[side].data;
    return is_whole ? LCS_OK : lcs_fail(error, LCS_EINVAL, "it is damaged");
}

static lcs_rule rule_named(lcs_text name)
{
    const char *no_name = lcs_rule_name((lcs_rule)UINT8_MAX);
    lcs_rule rule = LCS_RULE_NONE + 1;
    while (!lcs_text_is(name, lcs_rule_name(rule)) && strcmp(lcs_rule_name(rule), no_name) != 0)
        rule++;
    return rule;
}

bool journal_take_place(lcs_merge_place *out, lcs_buffer *storage, lcs_text *places)
{
    *out = (lcs_merge_place){.rule = rule_named((lcs_text){0})};
    lcs_text name = {0};
    lcs_text value = {0};
    lcs_text evidence = {0};
    while (!lcs_text_is(name, "place-result")) {
        if (!take_field(&name, &value, places))
            return false;
        if (lcs_text_is(name, "line"))
            lcs_text_to_size(&out->line, value);
        out->rule = lcs_text_is(name, "rule") ? rule_named(value) : out->rule;
        evidence = lcs_text_is(name, "evidence") ? value : evidence;
        out->base = lcs_text_is(name, "place-base") ? value : out->base;
        out->ours = lcs_text_is(name, "place-ours") ? value : out->ours;
        out->theirs = lcs_text_is(name, "place-theirs") ? value : out->theirs;
    }
    /* lcs_place_evidence() looks right after the merged text. */
    storage->size = 0;
    lcs_buffer_add(storage, value);
    lcs_buffer_add(storage, evidence);
    out->merged = (lcs_text){lcs_buffer_string(storage), value.size};
    return storage->status == LCS_OK;
}
