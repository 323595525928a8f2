#include "text/class_words.h"

#include <assert.h>
#include <pcre2.h>

#include "util/text.h"

/*
 * A state is the place of its step in an entry of the table, and a step is the next state with
 * two flags. So one shift takes a step, and no load waits for the one before.
 */
enum {
    STEP_BITS = 8,
    NO_TOKEN = 0,
    GAP_KIND = 7, /* The alternatives are the kinds from 1 up to this. */
    IN_GAP = GAP_KIND * STEP_BITS,
    STATE_MASK = 63,
    IS_GAP = 1 << 6,
    STARTS_TOKEN = 1 << 7,
    /* Room is made for this many bytes at a time, since each may start a token. */
    STRETCH_SIZE = 1024,
};

/* By byte, a bit for each kind of token that can begin with it, and that can go on with it. */
typedef struct members {
    uint8_t begins[LCS_ASCII_COUNT];
    uint8_t continues[LCS_ASCII_COUNT];
} members;

/* Each of these gives the size of what starts at `at`, or 0 for anything that it is unsure of. */

static size_t escape_size(const char *at)
{
    return lcs_is_among(at[1], "dDsSwWtr!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~") ? 2 : 0;
}

static size_t named_class_size(const char *at)
{
    const size_t name_size = at[1] == ':' ? strspn(at + 2, "abcdefghijklmnopqrstuvwxyz") : 0;
    return name_size > 0 && strncmp(at + 2 + name_size, ":]", 2) == 0 ? name_size + 4 : 0;
}

static size_t bracket_size(const char *at)
{
    size_t size = 1 + (at[1] == '^');
    /* The first member may be a closing bracket. */
    do {
        const char *member = at + size;
        const size_t member_size = *member == '\\'  ? escape_size(member)
                                   : *member == '[' ? named_class_size(member)
                                                    : *member != '\0';
        if (member_size == 0)
            return 0;
        size += member_size;
    } while (at[size] != ']');
    return size + 1;
}

static size_t class_size(const char *at)
{
    if (*at == '[')
        return bracket_size(at);
    if (*at == '\\')
        return escape_size(at);
    return lcs_is_letter(*at) || lcs_is_digit(*at) || lcs_is_among(*at, "._,;:=<>-");
}

/* Give `bit` to each byte that `class` matches. PCRE2 alone knows what the class means. */
static lcs_status mark_members(uint8_t *table, uint8_t bit, lcs_text class)
{
    int cause = 0;
    size_t position = 0;
    pcre2_code *code =
        pcre2_compile((PCRE2_SPTR) class.data, class.size, 0, &cause, &position, NULL);
    if (!code)
        return cause == PCRE2_ERROR_HEAP_FAILED ? LCS_ENOMEM : LCS_EUNSUPPORTED;
    pcre2_match_data *data = pcre2_match_data_create(1, NULL);
    lcs_status status = data ? LCS_OK : LCS_ENOMEM;
    for (uint8_t byte = 0; status == LCS_OK && byte < LCS_ASCII_COUNT; byte++) {
        const int result = pcre2_match(code, &byte, 1, 0, 0, data, NULL);
        if (result >= 0)
            table[byte] |= bit;
        else if (result != PCRE2_ERROR_NOMATCH)
            status = LCS_ENOMEM;
    }
    pcre2_match_data_free(data);
    pcre2_code_free(code);
    return status;
}

/* Read the alternative at `*at`, and step to the bar or the NUL after it. */
static lcs_status read_alternative(members *out, uint8_t bit, const char **at)
{
    const lcs_text first = {*at, class_size(*at)};
    const char *end = *at + first.size;
    const size_t second_size = class_size(end);
    lcs_text rest = {0};
    if (*end == '+') {
        rest = first;
        end++;
    } else if (second_size > 0 && end[second_size] == '*') {
        rest = (lcs_text){end, second_size};
        end += second_size + 1;
    }
    if (first.size == 0 || (*end != '|' && *end != '\0'))
        return LCS_EUNSUPPORTED;
    *at = end;
    const lcs_status status = mark_members(out->begins, bit, first);
    return status == LCS_OK && rest.size > 0 ? mark_members(out->continues, bit, rest) : status;
}

static uint64_t steps_for(unsigned begins, unsigned continues)
{
    /* No alternative can fail past its first character, so the first that fits is the match. */
    const unsigned begun = (unsigned)__builtin_ctz(begins | 1U << GAP_KIND);
    if (begun == GAP_KIND)
        continues |= 1U << GAP_KIND;
    const unsigned new_token = STARTS_TOKEN | (begun == GAP_KIND ? IS_GAP : 0) | begun * STEP_BITS;
    uint64_t steps = 0;
    for (unsigned kind = 0; kind <= GAP_KIND; kind++)
        steps |= (uint64_t)(continues >> kind & 1 ? kind * STEP_BITS : new_token)
                 << kind * STEP_BITS;
    return steps;
}

lcs_status lcs_word_classes_read(lcs_word_classes *out, const char *regex)
{
    members found = {0};
    unsigned kind = 1;
    do {
        const lcs_status status = kind < GAP_KIND
                                      ? read_alternative(&found, (uint8_t)(1U << kind), &regex)
                                      : LCS_EUNSUPPORTED;
        if (status != LCS_OK)
            return status;
        kind++;
    } while (*regex++ == '|');
    for (size_t byte = 0; byte < LCS_ASCII_COUNT; byte++)
        out->steps[byte] = steps_for(found.begins[byte], found.continues[byte]);
    return LCS_OK;
}

/* Every byte writes a token, and only some keep it: a branch here could not be predicted. */
static unsigned scan_stretch(lcs_tokens *tokens, const lcs_word_classes *classes, lcs_text stretch,
                             size_t offset, unsigned state)
{
    uint32_t *starts = tokens->starts + tokens->count;
    /* Each flag holds its token's whole first step until the end, which spares the loop a test. */
    static_assert(sizeof *tokens->is_gap == 1, "a flag is a byte");
    unsigned char *flags = (unsigned char *)(tokens->is_gap + tokens->count);
    uint64_t step = state;
    size_t count = 0;
#pragma GCC unroll 8
    for (size_t at = 0; at < stretch.size; at++) {
        step = classes->steps[(uint8_t)stretch.data[at]] >> (step & STATE_MASK);
        starts[count] = (uint32_t)(offset + at);
        flags[count] = (uint8_t)step;
        count += (uint8_t)step / STARTS_TOKEN;
    }
    for (size_t i = 0; i < count; i++)
        flags[i] = (flags[i] & IS_GAP) != 0;
    tokens->count += count;
    return step & STATE_MASK;
}

void lcs_scan_class_words(lcs_token_list *list, const lcs_word_classes *classes, lcs_text line,
                          size_t offset)
{
    lcs_tokens *tokens = &list->tokens;
    unsigned state = NO_TOKEN;
    if (list->covered < offset) {
        state = IN_GAP;
        lcs_token_list_add_gap(list);
    }
    for (size_t at = 0; at < line.size; at += STRETCH_SIZE) {
        const lcs_text stretch = lcs_text_slice(line, at, lcs_min(at + STRETCH_SIZE, line.size));
        if (!lcs_token_list_reserve(list, stretch.size))
            return;
        state = scan_stretch(tokens, classes, stretch, offset + at, state);
    }
    /* A gap is listed only once its end is known. */
    if (list->status == LCS_OK)
        list->covered = state == IN_GAP ? tokens->starts[--tokens->count] : offset + line.size;
}
