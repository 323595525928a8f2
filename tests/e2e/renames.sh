# A search for renames that is large enough for a second thread.
# shellcheck source=tests/support/repos.bash
source "$SOURCE/tests/support/repos.bash"

test_threads_find_gits_renames() {
    new_repo
    mkdir old new
    local number threads
    for number in $(seq 90); do
        lines "file $number" 1 12 >"old/$number"
    done
    tick_commit before
    for number in $(seq 90); do
        lines "file $number" 2 $((12 + number % 9)) >"new/$number$([ "$number" -le 40 ] || echo .txt)"
    done
    rm -r old
    tick_commit after
    git gc -q
    for threads in 1 4; do
        GIT_OPTIONS="-c lcs.threads=$threads" same_as_git diff --name-status HEAD~ HEAD
    done
    expect_equal "$(grep -c ^R "$HOME/ours")" 90
}
