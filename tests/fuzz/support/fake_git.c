#include "fuzz/support/fake_git.h"

#include <limits.h>
#include <nettle/sha1.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fuzz/support/input.h"
#include "pair/object_id.h"
#include "repo/plumbing.h"
#include "util/error.h"

enum {
    MOST_ANSWERS = 64,
    /* Made-up ids let a tree hold itself. */
    MOST_QUESTIONS = 200,
    QUESTION_CAPACITY = 128,
    /* Past the kernel's limit, so that a signal to the child reaches nobody. */
    NO_PROCESS = INT_MAX,
};

static struct {
    bool is_installed;
    lcs_text questions[MOST_ANSWERS];
    lcs_text answers[MOST_ANSWERS];
    size_t count;
    size_t asked;
} git;

lcs_status fake_run(lcs_buffer *output, int *exit_code, const os_command *command, lcs_text input,
                    lcs_error *error) __asm__("__wrap_os_process_run");
lcs_status fake_start(os_process *out, const os_command *command, os_pipes pipes,
                      lcs_error *error) __asm__("__wrap_os_process_start");
int fake_wait(os_process *process) __asm__("__wrap_os_process_wait");
lcs_status fake_ask(plumbing_stream *stream, lcs_text question,
                    lcs_error *error) __asm__("__wrap_plumbing_ask");

void fake_git_reset(bool is_installed)
{
    git.is_installed = is_installed;
    git.count = git.asked = 0;
}

void fake_git_answer(lcs_text question, lcs_text answer)
{
    if (git.count == MOST_ANSWERS)
        return;
    git.questions[git.count] = question;
    git.answers[git.count++] = answer;
}

static const lcs_text *find(const char *first, const char *second)
{
    char both[QUESTION_CAPACITY];
    snprintf(both, sizeof both, "%s %s", first, second ? second : "");
    for (size_t i = 0; i < git.count; i++) {
        if (lcs_text_equal(git.questions[i], lcs_text_of(both)) ||
            lcs_text_equal(git.questions[i], lcs_text_of(first)))
            return &git.answers[i];
    }
    return NULL;
}

static const lcs_text *answer_to(const os_command *command)
{
    const char *const *argv = command->argv;
    if (argv[1] && strcmp(argv[0], "git") == 0 && strcmp(argv[1], "-c") == 0)
        argv += 2;
    return argv[1] ? find(argv[1], argv[2]) : NULL;
}

/* `git hash-object -w -t <kind> --stdin` */
static bool is_storing(const os_command *command)
{
    static const char *const words[] = {"git", "hash-object", "-w", "-t"};
    size_t count = 0;
    while (count < LCS_COUNT_OF(words) && command->argv[count] &&
           strcmp(command->argv[count], words[count]) == 0)
        count++;
    return count == LCS_COUNT_OF(words);
}

static void add_id(lcs_buffer *out, const char *kind, lcs_text content)
{
    lcs_buffer object = {0};
    lcs_buffer_printf(&object, "%s %zu%c", kind, content.size, '\0');
    lcs_buffer_add(&object, content);
    struct sha1_ctx hash;
    uint8_t digest[SHA1_DIGEST_SIZE];
    sha1_init(&hash);
    sha1_update(&hash, object.size, (const uint8_t *)object.data);
    sha1_digest(&hash, sizeof digest, digest);
    for (size_t i = 0; i < sizeof digest; i++)
        lcs_buffer_printf(out, "%02x", digest[i]);
    lcs_buffer_dispose(&object);
}

lcs_status fake_run(lcs_buffer *output, int *exit_code, const os_command *command, lcs_text input,
                    lcs_error *error)
{
    if (!git.is_installed)
        return lcs_explain(error, LCS_ENOTFOUND);
    if (is_storing(command)) {
        add_id(output, command->argv[4], input);
        *exit_code = 0;
        return LCS_OK;
    }
    const lcs_text *answer = answer_to(command);
    lcs_buffer_add(output, answer ? *answer : (lcs_text){0});
    *exit_code = !answer;
    return LCS_OK;
}

/* The child's output is a file in memory, which grows behind the reader's position. */
static void append(int descriptor, lcs_text bytes)
{
    const off_t position = lseek(descriptor, 0, SEEK_CUR);
    lseek(descriptor, 0, SEEK_END);
    fuzz_assert(write(descriptor, bytes.data, bytes.size) == (ssize_t)bytes.size);
    lseek(descriptor, position, SEEK_SET);
}

/* In an answer, the byte 02 stands for the tag that the command line asks for. */
static void append_tagged(int descriptor, lcs_text answer, const char *const *argv)
{
    static const char option[] = "--line-prefix=";
    lcs_text tag = lcs_text_of("\2");
    for (; *argv; argv++) {
        if (lcs_text_starts_with(lcs_text_of(*argv), "--line-prefix=\036"))
            tag = (lcs_text){*argv + strlen(option), strlen(*argv) - strlen(option) - 1};
    }
    while (answer.size) {
        const bool has_more = lcs_text_has(answer, '\2');
        append(descriptor, lcs_text_take(&answer, '\2'));
        append(descriptor, has_more ? tag : lcs_text_of(""));
    }
}

lcs_status fake_start(os_process *out, const os_command *command, os_pipes pipes, lcs_error *error)
{
    if (!git.is_installed || !(pipes & OS_PIPE_OUTPUT))
        return lcs_explain(error, LCS_ENOTFOUND);
    const int output = memfd_create("output", 0);
    *out = (os_process){.id = NO_PROCESS, .input = dup(output), .output = output};
    const lcs_text *answer = answer_to(command);
    if (answer)
        append_tagged(out->input, *answer, command->argv);
    return LCS_OK;
}

int fake_wait(os_process *process)
{
    close(process->input);
    if (process->output >= 0)
        close(process->output);
    return 0;
}

static void add_object(lcs_buffer *out, lcs_text id)
{
    const lcs_text *object = find("object", (const char[]){*id.data, '\0'});
    lcs_buffer_add(out, id);
    if (object) {
        lcs_text content = *object;
        lcs_buffer_add_byte(out, ' ');
        lcs_buffer_add(out, lcs_text_take(&content, '\n'));
        lcs_buffer_printf(out, " %zu\n", content.size);
        lcs_buffer_add(out, content);
    }
    lcs_buffer_add_string(out, object ? "\n" : " missing\n");
}

lcs_status fake_ask(plumbing_stream *stream, lcs_text question, lcs_error *error)
{
    if (git.asked++ >= MOST_QUESTIONS)
        return lcs_explain(error, LCS_EIO);
    const lcs_text *answer = find(stream->name, NULL);
    lcs_buffer reply = {0};
    if (answer)
        lcs_buffer_add(&reply, *answer);
    else if (question.size > OBJECT_ID_SHA1_DIGITS)
        add_object(&reply, lcs_text_take(&question, '\n'));
    else
        lcs_buffer_add_string(&reply, "abbreviation missing\n");
    append(stream->process.input, lcs_buffer_text(&reply));
    lcs_buffer_dispose(&reply);
    return LCS_OK;
}
