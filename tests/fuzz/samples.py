"""Well-formed inputs for the fuzz targets that fixtures/ has nothing for."""

AWKWARD_PIECES = [
    *(b"\n", b"\n\n", b"\r\n", b"\n    ", b"\n\t", b", ", b". ", b"\0", b"4294967296", b"9" * 19),
    *(b"\\\n", b"[merge]\n", b"[diff]\n"),
    *(b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff", b"\xff\xfe\0\0", b"\x83\x5c", b"\xed\xa0\x80"),
    *(text.encode() for text in ("\xe9", "e\u0301", "\u65e5", "\U0001f469\u200d\U0001f4bb")),
    *(text.encode() for text in ("\U0001f1e9", "\x9b", "\u202e", "\x1b[2J", "\x1b[31m")),
    *(b"<<<<<<< a\n", b"||||||| b\n", b"=======\n", b">>>>>>> c\n", b"@@ -1,2 +1,2 @@\n"),
]

WORD_PATTERNS = [b"", rb"\w+", rb"[^[:space:]]+|\s", rb"(?i)\p{L}+|\d+", rb"(a|b)*?c|\X|x\K."]
PATTERN_PIECES = rb"""
    \b \K \X \R \G \x{e9} (?s) (?=.) (?<=. (?R) (.*)* {900}
    (*ACCEPT) (*SKIP) (*COMMIT) (*UTF) (*ANY) (*NO_JIT) (*LIMIT_MATCH=1)
""".split()


def settings(text: str) -> bytes:
    """From "key=value" lines, what `git config --list -z` prints."""
    return b"".join(line.replace("=", "\n", 1).encode() + b"\0" for line in text.splitlines())


def hex_id(digit: str) -> bytes:
    return digit.encode() * 40


def attributes(*values: bytes) -> bytes:
    return b"".join(b"f\0a\0" + value + b"\0" for value in values)


def commit(tree: str, parents: str, message: bytes) -> bytes:
    links = b"".join(b"parent %s\n" % hex_id(parent) for parent in parents)
    people = b"author A <a@x> 1700000000 +0130\ncommitter B <b@x> 9 -0800\n"
    return b"commit\ntree %s\n%s%s%s" % (hex_id(tree), links, people, message)


MERGE = commit("5", "23", b"\nMerge\n")
CONFLICT = b"a\n<<<<<<< ours\nb\n||||||| base\nc\n=======\nd\n>>>>>>> theirs\ne\n"
VIEW_SETTINGS = settings(
    "color.diff.old=bold red\ncore.whitespace=-blank-at-eol,tabwidth=4\ndiff.context=1k\n"
    "diff.colorMovedWS=ignore-all-space\ndiff.x.xfuncname=^(\\w+)\ndiff.x.wordRegex=\\w+\n"
    "diff.renames=copies"
)
MERGE_SETTINGS = settings(
    "lcs.own.path=docs/*.txt\nlcs.own.extends=prose\nlcs.own.wordRegex=\\S+\nlcs.merge.by=word\n"
    "merge.conflictStyle=zdiff3\nlcs.algorithm=myers\nlcs.maxSteps=9m"
)
HEADER = b"similarity index 90%\nrename from a\nrename to b\nindex 1111111..2222222 100644\n"

# In the order of `parsers` in parsers.c.
PARSERS = [
    [
        [VIEW_SETTINGS, b"a.c", attributes(b"code", b"x", b"lcs", b"9")],
        [MERGE_SETTINGS, b"docs/a.txt", attributes(b"unspecified", b"set", b"unset", b"7")],
    ],
    [[b"bold red ul"], [b"#ff8800 231 no-italic"], [b"reset brightblue default"], [b"-1 #fff"]],
    [[b"'a.b'='it'\\''s' 'c.d'= 'e.f=g' 'h.i'", b"a.b", b"it's!"]],
    [
        [b"*.c", b":!x", b"dir/sub/a.c"],
        [b":(top,glob,icase)DIR/**/[a-c]?", b"", b"dir/x/ab"],
        [b"../a/./b//", b":(literal,exclude)*", b"dir/a/b/c"],
    ],
    [[CONFLICT, b"a\nb\ne\n", b"a\nd\ne\n"], [b"a\nc\ne\n", b"a\nb\ne\n", b"a\nd\ne\n"]],
    [
        [b"text\n", b"a", hex_id("1"), b"100644", hex_id("0"), b"100755", b"b", HEADER],
        [b"Subproject commit " + hex_id("3"), b"a", b".", b".", hex_id("0"), b"160000"],
    ],
    [[b"blob 5\0text\n"], [b"commit 50\0" + b"x" * 50]],
    [[b"/g\n../\ndir/\n", b"100644 %s 1\tf\000100755 %s 3\tf\0" % (hex_id("1"), hex_id("2"))]],
    [
        [MERGE, hex_id("1") + b"\n"],
        [MERGE, b"", b"Squashed:\n\ncommit %s\n" % hex_id("1")],
        [MERGE, b"", b"", b"reversing\nchanges made to %s.\n" % hex_id("2")],
        [MERGE, b"", b"", b"x", b"\tmainline = 2\n", b"pick 1 a\nfixup -C %s b\n" % hex_id("1")],
    ],
    [[b"%s %s %s\n%s %s\n%s %s\n%s\n" % tuple(map(hex_id, "12324344")), hex_id("2"), hex_id("3")]],
]

# Configuration files, then attributes files.
INSTALL = [
    [
        [b"[user]\n\tname = A\n"],
        [b'# top\n[merge] ; why\n\tdefault = "text" # mine\n\tlog\n[core]\n\teditor = vi'],
        [b"[merge]\r\n\tdefault=a\r\n\tdefault = b\\\n c\r\n"],
        [b"[diff]\n[merge] default = union\n"],
    ],
    [
        [b"*.png binary\n", b"[attr]big -diff\n*.js big\n", b'"a b" -diff\n/c/* diff=x\n', b"*.c"],
        [b"\xef\xbb\xbf# mine\r\n* text", b"", b"*.lock binary\n!x -diff\n", b"#a b"],
    ],
]


def tree(*entries: str) -> bytes:
    """Each entry is "<mode> <name> <digit of its id>"."""
    packed = (entry[:-2].encode() + b"\0" + bytes.fromhex(entry[-1] * 40) for entry in entries)
    return b"tree\n" + b"".join(packed)


def raw_record(modes: bytes, ids: str, status: bytes) -> bytes:
    return b"%s %s %s\0file\0" % (modes, b" ".join(map(hex_id, ids)), status)


# Commit 1 merges 2 and 3, which both follow 4.
OBJECTS = {
    "1": commit("5", "23", b"encoding latin1\n\nMerg\xe9\n\n\tBody\n"),
    "2": commit("6", "4", b"\nOurs\n"),
    "3": commit("5", "4", b"\nTheirs\n"),
    "4": commit("7", "", b"\nBase\n"),
    "5": tree("40000 dir 8", "100644 file 9"),
    "6": tree("100755 file a", "160000 sub 1"),
    "7": tree("100644 file b", "100644 old c"),
    "8": tree("120000 link b", "100644 new c"),
    "9": b"blob\none\nnew two\n",
    "a": b"blob\nfirst\ntwo\n",
    "b": b"blob\none\ntwo\n",
    "c": b"blob\nC <c@x> A <a@x>\n",
    "d": b"tag\nobject %s\ntype commit\ntag v1\ntagger A <a@x> 1 +0000\n\nTag\n" % hex_id("1"),
}
HISTORY = b"%s %s %s\n" % tuple(map(hex_id, "123"))
ANSWERS = {
    b"rev-parse HEAD": hex_id("1"),
    b"rev-parse a": hex_id("2"),
    b"rev-parse b": hex_id("3"),
    b"rev-parse map": hex_id("c"),
    b"rev-parse v1": hex_id("d"),
    b"merge-base": hex_id("4"),
    b"check-attr": attributes(*[b"unspecified"] * 11),
}
REFS = {b"rev-list": HISTORY}
# The byte 02 stands for the tag that starts Git's lines.
FILES = (
    b"\2.| \n\2.| :100644 100644 %s %s R90\told\t\"n\\303w\"\n\2.|  1 file changed\n"
    % tuple(map(hex_id, "ab"))
)
MERGE = b"\2.\n\2. 2 files changed\n\2.::100644 100644 100644 %s %s %s MM\tfile\n" % tuple(
    map(hex_id, "ab9")
)
TITLE = b"\2.commit %s\n" % hex_id("1")
NAME = b"\2{%s %s}\n" % tuple(map(hex_id, "24"))
INDEX = {
    b"diff-index": raw_record(b":100644 100644", "b9", b"M"),
    b"diff-files": raw_record(b"::100644 100644 100644", "9a0", b"MM"),
}
SUBMODULE = {b"diff-files": raw_record(b":160000 160000", "12", b"M"), b"-u": hex_id("2")}
CONVERTED = {
    b"check-attr": attributes(b"prose", b"own", b"unset", b"9", *[b"set"] * 7),
    b"diff-files": raw_record(b":100644 100644", "b0", b"M"),
}
COMMAND_LINES = [
    ("log -p --cc --stat", {b"log": TITLE + MERGE}),
    ("log -p --format=%s --graph", {b"log": b"\2.* " + NAME + FILES}),
    ("log -m -M50% -Sone --json", {b"log": b"\2." + NAME + FILES.replace(b"| ", b"")}),
    ("log --graph -p --stat", {b"log": TITLE.replace(b".", b".* ") + FILES}),
    ("show v1 map --word-diff", {b"show": b"tag v1\n\n" + TITLE + MERGE}),
    ("diff a b --check -I^t -D --compact-summary", {}),
    ("diff a b -C --summary -y -U1 -- :(glob)**/n* file", {}),
    ("diff --cached --numstat -Gn.w --binary", INDEX),
    ("diff --color-moved", INDEX),
    ("diff --ignore-submodules=none", SUBMODULE),
    ("diff --exit-code", CONVERTED),
    ("diff HEAD a b --raw -p", {}),
    ("merge-tree --messages a b", {}),
    ("review --color HEAD", {}),
    ("replay --json", REFS),
]


def commands() -> list[list[bytes]]:
    objects = {b"object " + digit.encode(): content for digit, content in OBJECTS.items()}
    listing = settings("core.abbrev=8")
    return [
        [line.replace(" ", "\n").encode(), listing]
        + [question + b"\n" + answer for question, answer in (ANSWERS | own | objects).items()]
        for line, own in COMMAND_LINES
    ]
