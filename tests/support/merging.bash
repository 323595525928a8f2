# Set-up for the tests of review, resolve, merge-tree and replay.

# Three versions of a line whose edits merge by word, and a fourth that conflicts with OURS.
export BASE='one two three four five six\n' OURS='ONE two three four five six\n'
export THEIRS='one two three four five SIX\n' MERGED='ONE two three four five SIX\n'
export RIVAL='UNO two three four five six\n'
export GAP='alpha\nbeta\ngamma\ndelta\nepsilon\n'
FAR="$(seq -f 'far %g' 50)\n"

# sides <base commands> <our commands> <their commands>: commit each, on main, main and `side`.
sides() {
    eval "$1"
    commit_all base
    git checkout -q -B side
    eval "$3"
    commit_all theirs
    git checkout -q main
    eval "$2"
    commit_all ours
}

# lines <name>: twenty lines that resemble those of no other name.
lines() {
    seq -f "$1 line %g" 20
}

# A file that merges by word in one place, and conflicts in another.
diverge_in_two_places() {
    diverge "$1" "$BASE$FAR$BASE" "$OURS$FAR$OURS" "$THEIRS$FAR$RIVAL"
}

# Both branches merge each other, and then make edits that merge by word only over both bases.
criss_cross() {
    sides "write file 'a b c d e f\n$GAP$BASE'" "sed -i 1s/a/A/ file" "sed -i 7s/two/2/ file"
    local ours
    ours=$(git rev-parse main)
    git merge -q side
    sed -i '1s/A/AA/; 7s/one/ONE/' file
    commit_all
    git checkout -q side
    git merge -q "$ours"
    sed -i '1s/f/F/; 7s/six/SIX/' file
    commit_all
    git checkout -q main
}
