#include "settings/engine.h"

#include <strings.h>

#include "os/process.h"
#include "util/error.h"

enum {
    MOST_THREADS = 64
};

/* Git's "default" and "minimal" are the automatic choice. */
static const config_choice algorithms[] = {
    {"auto", LCS_ALGORITHM_AUTO},
    {"default", LCS_ALGORITHM_AUTO},
    {"minimal", LCS_ALGORITHM_AUTO},
    {"myers", LCS_ALGORITHM_MYERS},
    {"hunt-szymanski", LCS_ALGORITHM_HUNT_SZYMANSKI},
    {"bit-parallel", LCS_ALGORITHM_BIT_PARALLEL},
    {"hirschberg", LCS_ALGORITHM_HIRSCHBERG},
    {"table", LCS_ALGORITHM_TABLE},
    {"four-russians", LCS_ALGORITHM_FOUR_RUSSIANS},
    {"patience", LCS_ALGORITHM_PATIENCE},
    {"histogram", LCS_ALGORITHM_HISTOGRAM},
    {0},
};

static const config_choice vectors[] = {
    {"auto", LCS_VECTOR_AUTO},     {"portable", LCS_VECTOR_PORTABLE}, {"avx2", LCS_VECTOR_AVX2},
    {"avx512", LCS_VECTOR_AVX512}, {"neon", LCS_VECTOR_NEON},         {0},
};

static lcs_status set_algorithm(lcs_align_options *options, const char *name, const char *what,
                                lcs_error *error)
{
    int algorithm = (int)options->algorithm;
    const lcs_status status = config_parse_choice(&algorithm, name, algorithms, what, error);
    options->algorithm = (lcs_algorithm)algorithm;
    options->minimal = options->minimal || strcasecmp(name, "minimal") == 0;
    return status;
}

lcs_status engine_set_algorithm(lcs_align_options *options, const char *name, lcs_error *error)
{
    return set_algorithm(options, name, "--diff-algorithm", error);
}

lcs_status engine_settings_load(lcs_align_options *out, const config *settings, lcs_error *error)
{
    *out = (lcs_align_options){0};
    const char *algorithm = "auto";
    int vector = LCS_VECTOR_AUTO;
    size_t max_steps = 0;
    size_t threads = 0;
    lcs_status status = config_get_bool(&out->minimal, config_find(settings, "lcs.minimal"), error);
    if (status == LCS_OK)
        status = config_get_string(&algorithm, config_find(settings, "lcs.algorithm"), error);
    if (status == LCS_OK)
        status = set_algorithm(out, algorithm, "lcs.algorithm", error);
    if (status == LCS_OK)
        status = config_get_size(&max_steps, config_find(settings, "lcs.maxSteps"), error);
    if (status == LCS_OK)
        status = config_get_size(&threads, config_find(settings, "lcs.threads"), error);
    if (status == LCS_OK)
        status = config_get_choice(&vector, config_find(settings, "lcs.vector"), vectors, error);
    if (status != LCS_OK)
        return status;
    if (!lcs_vector_is_supported((lcs_vector)vector))
        return lcs_fail(error, LCS_EUNSUPPORTED, "lcs.vector is %s, which this processor lacks",
                        vectors[vector].name);
    out->vector = (lcs_vector)vector;
    out->max_steps = max_steps;
    out->threads = (unsigned)lcs_min(threads ? threads : os_processor_count(), MOST_THREADS);
    return LCS_OK;
}
