#include "cli/log/walker/dates.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "settings/config.h"
#include "util/error.h"

enum {
    NAME_CAPACITY = 32,
    DATE_CAPACITY = 512,
    DAYS_IN_YEAR = 365,
};

static const config_choice kinds[] = {
    {"default", DATE_DEFAULT},
    {"relative", DATE_RELATIVE},
    {"iso", DATE_ISO},
    {"iso8601", DATE_ISO},
    {"iso-strict", DATE_ISO_STRICT},
    {"iso8601-strict", DATE_ISO_STRICT},
    {"rfc", DATE_RFC},
    {"rfc2822", DATE_RFC},
    {"short", DATE_SHORT},
    {"raw", DATE_RAW},
    {"unix", DATE_UNIX},
    {"format", DATE_FORMAT},
    {0},
};

lcs_status date_style_parse(date_style *out, const char *name, lcs_error *error)
{
    const char *colon = strchr(name, ':');
    lcs_text word = strcmp(name, "local") == 0 ? lcs_text_of("default-local")
                                               : (lcs_text){name, strcspn(name, ":")};
    const bool is_local = lcs_text_ends_with(word, "-local");
    word.size -= is_local ? strlen("-local") : 0;
    char kind_name[NAME_CAPACITY];
    snprintf(kind_name, sizeof kind_name, "%.*s", (int)word.size, word.data);
    int kind = DATE_DEFAULT;
    const lcs_status status = config_parse_choice(&kind, kind_name, kinds, "the date style", error);
    *out = (date_style){(date_kind)kind, is_local, colon ? colon + 1 : NULL};
    if (status == LCS_OK && (kind == DATE_FORMAT) != (colon != NULL))
        return lcs_fail(error, LCS_EINVAL, "bad date style '%s': only format takes a colon", name);
    return status;
}

static void add_amount(lcs_buffer *out, int64_t amount, const char *unit, const char *ending)
{
    lcs_buffer_printf(out, "%" PRId64 " %s%s%s", amount, unit, amount == 1 ? "" : "s", ending);
}

static int64_t round_to(int64_t amount, int64_t unit)
{
    return (amount + unit / 2) / unit;
}

static void add_years_ago(lcs_buffer *out, int64_t days)
{
    const int64_t months = round_to(days * 24, 2 * (int64_t)DAYS_IN_YEAR);
    if (days >= 5 * (int64_t)DAYS_IN_YEAR) {
        add_amount(out, (days + 183) / DAYS_IN_YEAR, "year", " ago");
        return;
    }
    add_amount(out, months / 12, "year", months % 12 ? ", " : " ago");
    if (months % 12)
        add_amount(out, months % 12, "month", " ago");
}

static void add_relative(lcs_buffer *out, int64_t seconds)
{
    const int64_t minutes = round_to(seconds, 60);
    const int64_t hours = round_to(minutes, 60);
    const int64_t days = round_to(hours, 24);
    if (seconds < 0)
        lcs_buffer_add_string(out, "in the future");
    else if (seconds < 90)
        add_amount(out, seconds, "second", " ago");
    else if (minutes < 90)
        add_amount(out, minutes, "minute", " ago");
    else if (hours < 36)
        add_amount(out, hours, "hour", " ago");
    else if (days < 14)
        add_amount(out, days, "day", " ago");
    else if (days < 70)
        add_amount(out, round_to(days, 7), "week", " ago");
    else if (days < DAYS_IN_YEAR)
        add_amount(out, round_to(days, 30), "month", " ago");
    else
        add_years_ago(out, days);
}

static struct tm break_down(const commit_person *person, bool is_local)
{
    struct tm parts = {0};
    const long offset = is_local ? 0 : person->offset_minutes * 60L;
    const time_t moment = (time_t)person->time + offset;
    if (!(is_local ? localtime_r : gmtime_r)(&moment, &parts))
        gmtime_r(&(time_t){0}, &parts);
    if (!is_local) {
        parts.tm_gmtoff = offset;
        parts.tm_zone = "";
    }
    return parts;
}

static void add_formatted(lcs_buffer *out, const char *format, const struct tm *parts)
{
    char date[DATE_CAPACITY];
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    lcs_buffer_add(out, (lcs_text){date, strftime(date, sizeof date, format, parts)});
#pragma GCC diagnostic pop
}

void date_add(lcs_buffer *out, const commit_person *person, date_style style)
{
    const char *const formats[] = {
        [DATE_DEFAULT] = style.is_local ? "%a %b %-d %T %Y" : "%a %b %-d %T %Y %z",
        [DATE_RELATIVE] = "",
        [DATE_ISO] = "%F %T %z",
        [DATE_ISO_STRICT] = "%FT%T",
        [DATE_RFC] = "%a, %-d %b %Y %T %z",
        [DATE_SHORT] = "%F",
        [DATE_RAW] = " %z",
        [DATE_UNIX] = "",
        [DATE_FORMAT] = style.format,
    };
    const struct tm parts = break_down(person, style.is_local);
    const long minutes = labs(parts.tm_gmtoff) / 60;
    if (style.kind == DATE_RELATIVE)
        add_relative(out, (int64_t)time(NULL) - person->time);
    if (style.kind == DATE_RAW || style.kind == DATE_UNIX)
        lcs_buffer_printf(out, "%" PRId64, person->time);
    add_formatted(out, formats[style.kind], &parts);
    if (style.kind == DATE_ISO_STRICT)
        lcs_buffer_printf(out, "%c%02ld:%02ld", parts.tm_gmtoff < 0 ? '-' : '+', minutes / 60,
                          minutes % 60);
}
