/*
 * Git takes a .gitattributes file from the index only if the work tree lacks it. Yet `check-attr`
 * always loads the whole index, which in a large repository is most of its cost.
 */
#ifndef LCS_REPO_STAGED_ATTRIBUTES_H
#define LCS_REPO_STAGED_ATTRIBUTES_H

#include "repo/repo.h"

/** False only if a glance at the index shows that the work tree has each of its .gitattributes. */
bool staged_attributes_may_count(const repo_layout *layout);

#endif
