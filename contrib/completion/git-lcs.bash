# Bash completion for `git lcs` and `git-lcs`. The program lists its own commands and options.
# shellcheck disable=SC2154 # Git's completion sets cur, words and cword

_git_lcs() {
    local at=$((${__git_cmd_idx:-0} + 1)) options
    if [ "$cword" -le "$at" ]; then
        __gitcomp "$(git-lcs --git-completion-helper | cut -f 1)"
    elif __git_has_doubledash || [[ $cur == --*=* ]]; then
        return
    elif [[ $cur == -* ]]; then
        options=$(git-lcs "${words[at]}" --git-completion-helper 2>/dev/null) && __gitcomp "$options"
    else
        case ${words[at]} in
        diff | show | log | replay | review | merge-tree) __git_complete_revlist_file ;;
        esac
    fi
}

if ! declare -F __git_complete >/dev/null && declare -F _completion_loader >/dev/null; then
    _completion_loader git || true
fi
if declare -F __git_complete >/dev/null; then
    __git_complete git-lcs _git_lcs
fi
