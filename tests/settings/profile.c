#include "settings/profile.h"
#include "support/text.h"

static lcs_profile kind_of(const config *settings, const char *path, const char *info)
{
    const attributes path_attributes = {.of[ATTRIBUTE_LCS] = attribute_parse(lcs_text_of(info))};
    profile chosen;
    cr_assert_eq(profile_pick(&chosen, settings, path, &path_attributes, NULL), LCS_OK);
    return chosen.kind;
}

Test(profile, the_name_picks_and_the_attribute_overrides)
{
    const config none = {0};
    cr_assert_eq(kind_of(&none, "src/a.c", "unspecified"), LCS_PROFILE_CODE);
    cr_assert_eq(kind_of(&none, "doc/README", "unspecified"), LCS_PROFILE_PROSE);
    cr_assert_eq(kind_of(&none, "CMakeLists.txt", "unspecified"), LCS_PROFILE_CODE);
    cr_assert_eq(kind_of(&none, "web/package-lock.json", "set"), LCS_PROFILE_LINES);
    cr_assert_eq(kind_of(&none, "Cargo.lock", "prose"), LCS_PROFILE_PROSE);
    cr_assert_eq(kind_of(&none, "a.md", "unset"), LCS_PROFILE_LINES);
}

Test(profile, the_configuration_adds_profiles_that_inherit)
{
    static const char *const entries[][2] = {{"lcs.Log.extends", "prose"},
                                             {"lcs.Log.path", "NEWS*"},
                                             {"lcs.lines.path", "gen/*"},
                                             {"lcs.prose.wordregex", "\\S+"}};
    config settings = {0};
    for (size_t i = 0; i < LCS_COUNT_OF(entries); i++)
        cr_assert_eq(config_add(&settings, lcs_text_of(entries[i][0]), lcs_text_of(entries[i][1])),
                     LCS_OK);
    profile chosen;
    lcs_error error;
    cr_assert_eq(profile_pick(&chosen, &settings, "a/NEWS.c", &(attributes){0}, NULL), LCS_OK);
    cr_assert_str_eq(chosen.name, "Log");
    cr_assert_eq(chosen.kind, LCS_PROFILE_PROSE);
    cr_assert_str_eq(chosen.word_regex, "\\S+");
    cr_assert_eq(kind_of(&settings, "gen/deep/a.c", ""), LCS_PROFILE_LINES);

    const attributes unknown = {.of[ATTRIBUTE_LCS] = attribute_parse(lcs_text_of("log"))};
    cr_assert_eq(profile_pick(&chosen, &settings, "a", &unknown, &error), LCS_EINVAL);
    cr_assert_not_null(strstr(error.message, "no profile 'log'"));
    config_dispose(&settings);
}
