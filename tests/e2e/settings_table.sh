# docs/settings.md lists what the code reads, and nothing else.
# shellcheck disable=SC2016 # the backticks are Markdown

in_table() {
    sed -n -E "s/^\\| \`([^\`]+)\` \\| $1 \\|.*/\\1/p" "$SOURCE/docs/settings.md" | sort
}

# in_source <pattern>: the string literals that match.
in_source() {
    grep -r -h -o -E "\"$1\"" "$SOURCE/src" | tr -d '"' | sort -u
}

test_settings() {
    expect_same <(in_table Setting) <(in_source 'lcs\.[*A-Za-z.]*[A-Za-z]' | sed 's/\*/<profile>/' | sort)
}

test_doctor_knows_each_setting() {
    local key options=()
    new_repo
    for key in $(in_table Setting) lcs.merge.unheardOf; do
        options+=(-c "${key/<profile>/mine}=1")
    done
    expect_status 1 git "${options[@]}" lcs doctor >../report
    expect_equal "$(grep -c 'unknown setting' ../report)" 1
}

test_attributes() {
    expect_same <(in_table Attribute) \
        <(sed -n -E 's/^ +\[ATTRIBUTE_[A-Z_]+\] = "(.*)",$/\1/p' "$SOURCE/src/settings/attributes.c" | sort)
}

test_variables() {
    local name
    expect_same <(in_table Variable) <(in_source '(GIT_LCS|GLIBC)_[A-Z_]+')
    grep -r -h -o -E 'getenv\("[A-Z_0-9]+"' "$SOURCE/src" | cut -d '"' -f 2 | while read -r name; do
        expect_has "$SOURCE/docs/settings.md" "\`$name\`"
    done
    in_source '[A-Z_0-9]+' >in-source
    sed -n '/^## Git/,$p' "$SOURCE/docs/settings.md" | grep -o -E '`[A-Z_0-9]+`' | tr -d '`' | sort >listed
    expect_equal "$(comm -23 listed in-source)" ''
}
