# Fish hands `git <name>` on to the completions of git-<name>, but in 3.6 that fails. So say it here.
complete -c git -f -a '(__fish_git_complete_custom_command lcs)' \
    -n 'functions -q __fish_git_complete_custom_command; and __fish_git_using_command lcs'
