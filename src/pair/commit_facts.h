/* What the JSON style says about the commit that a changeset belongs to. */
#ifndef LCS_PAIR_COMMIT_FACTS_H
#define LCS_PAIR_COMMIT_FACTS_H

#include "lcs/base.h"

typedef struct commit_person {
    lcs_text name;
    lcs_text email;
    int64_t time;       /**< Seconds since 1970. */
    int offset_minutes; /**< East of UTC. */
} commit_person;

typedef struct commit_facts {
    lcs_text id;
    lcs_text parents; /**< Their ids, with a space between each two. */
    commit_person author;
    commit_person committer;
    lcs_text message;
} commit_facts;

#endif
