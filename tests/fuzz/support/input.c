#include "fuzz/support/input.h"

#include "syntax/languages.h"

#include <limits.h>
#include <sanitizer/common_interface_defs.h>
#include <stdio.h>
#include <stdlib.h>

unsigned fuzz_choose(fuzz_input *input, unsigned bound)
{
    const unsigned choice = (unsigned)(input->choices % bound);
    input->choices /= bound;
    return choice;
}

static lcs_text take_field(fuzz_input *input)
{
    const lcs_text rest = input->rest;
    const lcs_text separator = lcs_text_of(FUZZ_SEPARATOR);
    const char *found = memmem(rest.data, rest.size, separator.data, separator.size);
    const size_t end = found ? (size_t)(found - rest.data) : rest.size;
    input->rest = lcs_text_slice(rest, found ? end + separator.size : end, rest.size);
    return lcs_text_slice(rest, 0, end);
}

static void *own(fuzz_input *input, void *block)
{
    fuzz_assert(block && input->block_count < FUZZ_MOST_BLOCKS);
    return input->blocks[input->block_count++] = block;
}

lcs_text fuzz_keep(fuzz_input *input, lcs_text text)
{
    if (text.size == 0)
        return (lcs_text){0};
    return (lcs_text){memcpy(own(input, malloc(text.size)), text.data, text.size), text.size};
}

lcs_text fuzz_keep_buffer(fuzz_input *input, lcs_buffer buffer)
{
    fuzz_assert(buffer.status == LCS_OK);
    const lcs_text kept = fuzz_keep(input, lcs_buffer_text(&buffer));
    lcs_buffer_dispose(&buffer);
    return kept;
}

lcs_text fuzz_text(fuzz_input *input)
{
    return fuzz_keep(input, take_field(input));
}

char *fuzz_string(fuzz_input *input)
{
    return own(input, lcs_text_copy(take_field(input)));
}

const lcs_pattern *fuzz_default_pattern(void)
{
    static lcs_pattern *pattern;
    fuzz_assert(pattern || lcs_pattern_compile(&pattern, NULL, NULL) == LCS_OK);
    return pattern;
}

_Noreturn void fuzz_fail(const char *file, int line, const char *claim)
{
    /* The sanitizer's channel stays open when libFuzzer closes stderr. */
    char message[1024];
    snprintf(message, sizeof message, "%s:%d: does not hold: %s", file, line, claim);
    __sanitizer_report_error_summary(message);
    abort();
}

uint64_t fixed_seed(void) __asm__("__wrap_lcs_random_seed");

/* In place of the hash tables' random seed, so that an input always takes the same path. */
uint64_t fixed_seed(void)
{
    return UINT64_C(0x9e3779b97f4a7c15);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < FUZZ_CHOICE_BYTES)
        return 0;
    fuzz_input input = {.rest = {(const char *)data + FUZZ_CHOICE_BYTES, size - FUZZ_CHOICE_BYTES}};
    for (size_t i = 0; i < FUZZ_CHOICE_BYTES; i++)
        input.choices |= (uint64_t)data[i] << (i * CHAR_BIT);
    fuzz_target(&input);
    while (input.block_count)
        free(input.blocks[--input.block_count]);
    return 0;
}

const lcs_language *fuzz_language(fuzz_input *input)
{
    const unsigned more_than_there_are = 50;
    const lcs_language *named = lcs_language_of_path(fuzz_string(input));
    return named ? named : lcs_language_at(fuzz_choose(input, more_than_there_are));
}
