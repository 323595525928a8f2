# contrib/check-layers finds what it is meant to.

# expect_refused <message> <file> <included file>
expect_refused() {
    write "src/$2" "#include \"$3\"\n"
    expect_status 1 "$SOURCE/contrib/check-layers" . 2>errors
    expect_has errors "$1"
    rm "src/$2"
}

test_each_kind_of_fault() {
    mkdir docs
    cp "$SOURCE/docs/architecture.md" docs
    write src/merge/a.h '#include "lcs/base.h"\n#include "merge/b.h"\n#include "util/text.h"\n'
    "$SOURCE/contrib/check-layers" .
    expect_refused 'the layer util may not include merge/a.h' util/text.c merge/a.h
    expect_refused 'the layer repo may not include render/x.h' repo/pairs/x.c render/x.h
    expect_refused 'not in the table of layers' new/x.c util/text.h
    expect_refused merge/b.h merge/b.h merge/a.h
}
