#compdef git-lcs
#description diff and merge by the exact longest common subsequence
# The program lists its own commands and options.

local -a items expl
if (( CURRENT == 2 )); then
    items=(${(f)"$(_call_program commands git-lcs --git-completion-helper)"})
    items=("${(@)items/$'\t'/:}")
    _describe -t commands 'git lcs command' items
elif (( ${words[(i)--]} < CURRENT )) || compset -P '--*='; then
    _files
elif [[ $PREFIX == -* ]]; then
    items=($(_call_program options git-lcs ${(q)words[2]} --git-completion-helper 2>/dev/null))
    _description options expl option
    compadd "$expl[@]" -S '' -- ${(M)items:#*=}
    compadd "$expl[@]" -- ${items:#*=}
    (( compstate[nmatches] ))
elif [[ $words[2] == (diff|show|log|replay|review|merge-tree) ]]; then
    compset -P '*..(.|)'
    items=(HEAD $(_call_program refs git for-each-ref "'--format=%(refname:short)'" 2>/dev/null))
    _alternative 'revisions:revision:compadd -a items' 'files:file:_files'
else
    _files
fi
