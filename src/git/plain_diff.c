#include "git/plain_diff.h"

/*
 * The files that Git hands over are smudged, and bear other names. So each side becomes a tree of
 * one path in a throwaway store, and Git compares those, with its own filters and textconv. A dirty
 * submodule is compared where it is. With no id on either side there may be no repository.
 */
const char plain_diff_script[] =
    "test $# = 1 && echo \"* Unmerged path $1\" && exit;"
    " put() { test $4 = . && return; case $4:$3 in *:*[!0]*) id=$3;;"
    " 120000:*) id=$({ readlink -n -- \"$1\" || cat \"$2\"; } | git hash-object -w --stdin);;"
    " *) id=$(git -c core.safecrlf=false hash-object -w -- \"$2\");; esac &&"
    " index update-index --add --replace --cacheinfo $4 $id \"$1\"; };"
    " index() { git -c core.splitIndex=false -c core.hooksPath=/dev/null \"$@\"; };"
    " t=$(mktemp -d) || exit; trap 'rm -rf \"$t\"' EXIT;"
    " case $3$6 in *[!0.]*) mkdir \"$t/info\" &&"
    " git rev-parse --path-format=absolute --git-path objects >\"$t/info/alternates\" &&"
    " export GIT_OBJECT_DIRECTORY=\"$t\" GIT_INDEX_FILE=\"$t/index\" &&"
    " put \"$1\" \"$2\" $3 $4 && a=$(index write-tree) &&"
    " case $9 in *'%'?'copy from'*) ;; *) rm -f \"$t/index\";; esac &&"
    " put \"${8:-$1}\" \"$5\" $6 $7 && b=$(index write-tree) || exit;"
    " test $7 = 160000 && grep -q dirty \"$5\" && b=;"
    " shift $(($# < 9 ? $# : 9)); set -- -C1% --find-copies-harder \"$@\" $a $b --;;"
    " *) a=$2 b=$5; test $4 = 120000 && a=$1; test $7 = 120000 && b=${8:-$1};"
    " shift $(($# < 9 ? $# : 9)); set -- --no-index \"$@\" -- \"$a\" \"$b\";; esac;"
    " index --no-pager diff --no-ext-diff \"$@\"; case $? in 0|1|141) exit 0;; esac; exit 2";
