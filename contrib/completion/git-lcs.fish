# Fish completion for `git lcs` and `git-lcs`. The program lists its own commands and options.

function __git_lcs_candidates
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    if not set -q words[2]
        git-lcs --git-completion-helper
    else if contains -- -- $words
        __fish_complete_path $current
    else if string match -q -- '-*' $current
        git-lcs $words[2] --git-completion-helper 2>/dev/null | string split -n ' '
    else
        if contains -- $words[2] diff show log replay review merge-tree
            set -l range (string match -r -- '^.*\.\.' $current; or echo)
            printf '%s\tRevision\n' "$range"HEAD \
                "$range"(git for-each-ref '--format=%(refname:short)' 2>/dev/null)
        end
        __fish_complete_path $current
    end
end

complete -c git-lcs -f -a '(__git_lcs_candidates)'
