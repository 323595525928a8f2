#include "cli/subsequence/inputs.h"

#include <unistd.h>

#include "repo/revision.h"
#include "util/array.h"
#include "util/error.h"

typedef struct loader {
    common_inputs *inputs;
    const config *settings;
    lcs_pattern *pattern;
    repo *repository; /* Opened by the first operand that needs it. */
    bool has_read_stdin;
} loader;

static lcs_status read_blob(os_file *out, loader *state, const char *name, lcs_error *error)
{
    repo_id id;
    repo_object blob = {0};
    lcs_status status = LCS_OK;
    if (!state->repository)
        status = repo_open(&state->repository, state->settings, error);
    if (status == LCS_OK)
        status = repo_resolve(&id, state->repository, name, REPO_BLOB, error);
    if (status == LCS_OK)
        status = repo_object_read(&blob, state->repository, &id, REPO_BLOB, error);
    if (status != LCS_OK)
        return lcs_fail(error, status, "'%s' is no file, and no blob: %s", name, error->message);
    char *copy = lcs_text_copy(blob.content);
    *out = (os_file){.text = {copy, blob.content.size}, .storage = copy};
    repo_object_dispose(&blob);
    return lcs_explain(error, copy ? LCS_OK : LCS_ENOMEM);
}

static lcs_status read_operand(os_file *out, loader *state, const char *name, lcs_error *error)
{
    if (strcmp(name, "-") != 0) {
        const lcs_status status = os_file_read(out, name, error);
        return status == LCS_ENOTFOUND && strchr(name, ':') ? read_blob(out, state, name, error)
                                                            : status;
    }
    if (state->has_read_stdin)
        return lcs_fail(error, LCS_EINVAL, "only one input can be standard input");
    state->has_read_stdin = true;
    return os_file_read_descriptor(out, STDIN_FILENO, "standard input", error);
}

static lcs_status add_tokens(common_inputs *inputs, size_t index, const lcs_tokens *tokens)
{
    lcs_symbol *symbols = inputs->symbols[index] = lcs_array_new(tokens->count, sizeof *symbols);
    lcs_status status = symbols ? LCS_OK : LCS_ENOMEM;
    size_t count = 0;
    for (size_t i = 0; i < tokens->count && status == LCS_OK; i++) {
        lcs_text token = lcs_token_text(tokens, i);
        token.size -= inputs->unit == LCS_BY_LINE && lcs_text_ends_with(token, "\n");
        if (!tokens->is_gap || !tokens->is_gap[i])
            status = lcs_interner_add(&symbols[count++], &inputs->tokens, token);
    }
    inputs->sequences[index] = (lcs_sequence){symbols, count};
    return status;
}

static lcs_status load_operand(loader *state, const char *operand, bool is_literal,
                               lcs_error *error)
{
    common_inputs *inputs = state->inputs;
    const size_t index = inputs->count++;
    os_file *file = &inputs->files[index];
    file->text = lcs_text_of(operand);
    lcs_status status = is_literal ? LCS_OK : read_operand(file, state, operand, error);
    if (status != LCS_OK)
        return status;
    lcs_tokens tokens;
    status = lcs_tokenize(&tokens, file->text, inputs->unit, state->pattern);
    if (status == LCS_OK)
        status = add_tokens(inputs, index, &tokens);
    lcs_tokens_dispose(&tokens);
    if (status != LCS_OK)
        lcs_error_set(error, "cannot split '%.200s': %s", operand, lcs_status_message(status));
    return status;
}

lcs_status common_inputs_load(common_inputs *out, const char *const *operands,
                              const common_format *format, const config *settings, lcs_error *error)
{
    *out = (common_inputs){.unit = format->unit};
    loader state = {.inputs = out, .settings = settings};
    lcs_status status = lcs_explain(error, lcs_interner_init(&out->tokens, 0));
    if (status == LCS_OK && format->unit == LCS_BY_WORD)
        status = lcs_pattern_compile(&state.pattern, format->word_regex, error);
    for (; *operands && status == LCS_OK; operands++) {
        if (out->count < COMMON_MOST_INPUTS)
            status = load_operand(&state, *operands, format->is_literal, error);
        else
            status = lcs_fail(error, LCS_ETOOBIG, "the limit is %d inputs", COMMON_MOST_INPUTS);
    }
    repo_close(state.repository);
    lcs_pattern_free(state.pattern);
    return status;
}

typedef struct numbered_text {
    lcs_text text;
    lcs_symbol symbol;
} numbered_text;

static int compare_texts(const void *first, const void *second)
{
    return lcs_text_compare(((const numbered_text *)first)->text,
                            ((const numbered_text *)second)->text);
}

static void renumber(common_inputs *inputs, numbered_text *sorted, lcs_symbol *ranks)
{
    lcs_interner *tokens = &inputs->tokens;
    for (size_t i = 0; i < tokens->count; i++)
        sorted[i] = (numbered_text){tokens->texts[i], (lcs_symbol)i};
    qsort(sorted, tokens->count, sizeof *sorted, compare_texts);
    for (size_t i = 0; i < tokens->count; i++) {
        tokens->texts[i] = sorted[i].text;
        ranks[sorted[i].symbol] = (lcs_symbol)i;
    }
    for (size_t d = 0; d < inputs->count; d++) {
        for (size_t i = 0; i < inputs->sequences[d].count; i++)
            inputs->symbols[d][i] = ranks[inputs->symbols[d][i]];
    }
}

lcs_status common_inputs_sort(common_inputs *inputs)
{
    numbered_text *sorted = lcs_array_new(inputs->tokens.count, sizeof *sorted);
    lcs_symbol *ranks = lcs_array_zeroed(inputs->tokens.count, sizeof *ranks);
    const lcs_status status = sorted && ranks ? LCS_OK : LCS_ENOMEM;
    if (status == LCS_OK)
        renumber(inputs, sorted, ranks);
    free(ranks);
    free(sorted);
    return status;
}

void common_inputs_dispose(common_inputs *inputs)
{
    for (size_t i = 0; i < inputs->count; i++) {
        os_file_dispose(&inputs->files[i]);
        free(inputs->symbols[i]);
    }
    lcs_interner_dispose(&inputs->tokens);
    *inputs = (common_inputs){0};
}
