"""Edit a tree on both sides, print it in some layout, merge, and have another parser read the result.

usage: merge_trees.py <json|yaml|toml|python> <seed> <pairs>

Only pairs on which the merge by line conflicts are counted. Prints how many were compatible and how
many of those merged. Exits 1 at the first clean result that is not the right tree.
"""
import ast
import copy
import json
import random
import subprocess
import sys
import tomllib
from pathlib import Path

import yaml

WORDS = ("alder birch cedar daisy elder fern gorse hazel iris juniper kelp larch maple nettle olive "
         "poppy quince rowan sedge thyme umber violet willow yarrow").split()


class Clash(Exception):
    pass


# A tree is a list of [identity, key, value]. A value is a scalar, a tuple of words, or a tree.
class Maker:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.count = 0

    def scalar(self):
        pick = self.random.choice
        return pick([pick(WORDS), f"{pick(WORDS)} {pick(WORDS)}", self.random.randrange(1000),
                     pick([True, False]), f"^{self.random.randrange(9)}.{self.random.randrange(20)}.0"])

    def item(self, tree, depth):
        taken = [key for _, key, _ in tree]
        key = self.random.choice([word for word in WORDS if word not in taken])
        kind = self.random.randrange(10)
        self.count += 1
        if kind < 2 and depth < 2:
            return [self.count, key, self.tree(depth + 1)]
        words = tuple(self.random.sample(WORDS, self.random.randint(2, 4)))
        return [self.count, key, words if kind == 2 else self.scalar()]

    def tree(self, depth=0):
        tree = []
        for _ in range(self.random.randint(2, 6)):
            tree.append(self.item(tree, depth))
        return sorted(tree, key=lambda item: item[1]) if self.random.randrange(3) == 0 else tree

    def edit(self, tree, place):
        at = min(max(place + self.random.randint(-1, 1), 0), len(tree))
        kind = self.random.choice(["add"] * 4 + ["change"] * 4 + ["delete"] * 2 + ["rename"])
        if kind == "add" or at == len(tree):
            tree.insert(at, self.item(tree, 1))
        elif kind == "delete":
            del tree[at]
        elif kind == "rename":
            tree[at][1] += "_" + self.random.choice(WORDS)
        elif isinstance(tree[at][2], list):
            self.edit(tree[at][2], 0)
        elif isinstance(tree[at][2], tuple):
            tree[at][2] += (self.random.choice([word for word in WORDS if word not in tree[at][2]]),)
        else:
            tree[at][2] = self.scalar()

    def versions(self):
        base = self.tree()
        nested = [i for i, item in enumerate(base) if isinstance(item[2], list)]
        index = self.random.choice(nested + [None])
        place = self.random.randint(0, len(base if index is None else base[index][2]))
        sides = [copy.deepcopy(base), copy.deepcopy(base)]
        for side in sides:
            self.edit(side if index is None else side[index][2], place)
        return [base, *sides]


def pick_change(base, ours, theirs):
    if repr(base) == repr(ours):
        return theirs
    if repr(theirs) in (repr(base), repr(ours)):
        return ours
    if all(isinstance(value, list) for value in (base, ours, theirs)):
        return merge(base, ours, theirs)
    if all(isinstance(value, tuple) for value in (base, ours, theirs)):
        return ours + tuple(word for word in theirs if word not in ours)
    raise Clash


def merge(*trees):
    base, ours, theirs = ({item[0]: item for item in tree} for tree in trees)
    merged = {}
    for identity in {**ours, **theirs}:
        items = [side.get(identity) for side in (base, ours, theirs)]
        if None in items:
            item = pick_change(*items)
        else:
            item = [identity, *(pick_change(*(version[i] for version in items)) for i in (1, 2))]
        if item and repr(plain(merged.setdefault(item[1], item)[2])) != repr(plain(item[2])):
            raise Clash
    if not merged and ours and theirs:
        raise Clash
    return list(merged.values())


def plain(value):
    if isinstance(value, list):
        return {key: plain(inner) for _, key, inner in value}
    return list(value) if isinstance(value, tuple) else value


def canonical(value):
    """Blind to the order of keys, and of the words after the second, which both sides may append."""
    if isinstance(value, dict):
        return sorted((key, canonical(inner)) for key, inner in value.items())
    return repr(value[:2] + sorted(value[2:]) if isinstance(value, list) else value)


def print_json(tree, layout):
    options = [{"indent": 2}, {"indent": 4}, {"indent": "\t"}, {}, {"separators": (",", ":")}]
    return json.dumps(plain(tree), **options[layout]) + "\n"


def print_yaml(tree, layout):
    options = [{}, {"indent": 4}, {"default_flow_style": None, "width": 1000},
               {"default_flow_style": True, "width": 1000}, {"line_break": "\r\n"}]
    return yaml.safe_dump(plain(tree), sort_keys=False, **options[layout])


def toml_value(value, layout):
    if isinstance(value, dict):
        pairs = (f"{key} = {toml_value(inner, 0)}" for key, inner in value.items())
        return "{ " + ", ".join(pairs) + " }"
    if isinstance(value, list) and layout == 1:
        return "[\n" + "".join(f'  "{word}",\n' for word in value) + "]"
    return json.dumps(value).replace('"', "'" if layout == 2 else '"')


def print_toml(tree, layout, path=()):
    tables = [item for item in tree if isinstance(item[2], list) and layout != 3]
    equals = "=" if layout == 4 else " = "
    text = "".join(f"{item[1]}{equals}{toml_value(plain(item[2]), layout)}\n"
                   for item in tree if item not in tables)
    for _, key, value in tables:
        text += f"\n[{'.'.join((*path, key))}]\n" + print_toml(value, layout, (*path, key))
    return text


def python_value(value, layout, indent):
    if not isinstance(value, dict):
        return repr(value).replace("'", "'" if layout == 0 else '"')
    if layout == 2:
        start, end = "dict(", ")"
        pairs = [f"{key}={python_value(inner, 2, indent + 1)}" for key, inner in value.items()]
    else:
        start, end = "{", "}"
        pairs = [f"{python_value(key, layout, 0)}: {python_value(inner, layout, indent + 1)}"
                 for key, inner in value.items()]
    if layout == 0 or not pairs:
        return start + ", ".join(pairs) + end
    margin = "    " * indent
    return f"{start}\n" + "".join(f"{margin}    {pair},\n" for pair in pairs) + margin + end


def python_members(value, layout, margin):
    blocks = []
    for key, inner in value.items():
        if isinstance(inner, dict):
            blocks.append(f"{margin}class {key}:\n" + python_members(inner, layout, margin + "    "))
        elif layout == 3:
            blocks.append(f"{margin}{key} = {inner!r}\n")
        else:
            blocks.append(f"{margin}def {key}():\n{margin}    return {inner!r}\n")
    return ("" if layout == 3 else "\n").join(blocks) or f"{margin}pass\n"


def print_python(tree, layout):
    if layout >= 3:
        return python_members(plain(tree), layout, "")
    return f"TREE = {python_value(plain(tree), layout, 0)}\n"


def unique(pairs):
    if len(dict(pairs)) != len(pairs):
        raise ValueError("a key stands twice")
    return dict(pairs)


def from_python(node):
    if isinstance(node, (ast.Module, ast.ClassDef)):
        return unique([(inner.targets[0].id if isinstance(inner, ast.Assign) else inner.name,
                        from_python(inner)) for inner in node.body if not isinstance(inner, ast.Pass)])
    if isinstance(node, (ast.Assign, ast.FunctionDef)):
        return from_python(node.value if isinstance(node, ast.Assign) else node.body[0].value)
    if isinstance(node, ast.Dict):
        return unique([(key.value, from_python(inner)) for key, inner in zip(node.keys, node.values)])
    if isinstance(node, ast.Call):
        return unique([(keyword.arg, from_python(keyword.value)) for keyword in node.keywords])
    return ast.literal_eval(node)


def parse_python(text):
    tree = from_python(ast.parse(text))
    return tree.get("TREE", tree)


class StrictLoader(yaml.SafeLoader):
    def construct_mapping(self, node, deep=False):
        return unique(self.construct_pairs(node, deep=True))


# The ending, the printer, the parser, and the pairs of layouts that a formatter goes between.
LANGUAGES = {
    "json": ("json", print_json, lambda text: json.loads(text, object_pairs_hook=unique),
             [(0, 1), (1, 2), (3, 0), (0, 3), (4, 0)]),
    "yaml": ("yml", print_yaml, lambda text: yaml.load(text, StrictLoader), [(0, 1), (1, 0), (0, 4)]),
    "toml": ("toml", print_toml, tomllib.loads, [(0, 1), (1, 0), (2, 0), (4, 0)]),
    "python": ("py", print_python, parse_python, [(0, 1), (1, 0)]),
}


def run_merge(ending, *options):
    done = subprocess.run(["git-lcs", "merge-file", "-pq", f"--path=tree.{ending}", *options,
                           "ours", "base", "theirs"], capture_output=True, check=False)
    assert 0 <= done.returncode < 128, done.stderr
    return None if done.returncode else done.stdout.decode()


def main(language, seed, pairs):
    ending, printer, parser, reformats = LANGUAGES[language]
    maker = Maker(int(seed))
    counted = compatible = merged = 0
    while counted < int(pairs):
        trees = maker.versions()
        old = new = maker.random.randrange(5)
        if maker.random.randrange(6) == 0:
            old, new = maker.random.choice(reformats)
        texts = [printer(tree, layout) for tree, layout in zip(trees, (old, new, old))]
        for name, text in zip(("base", "ours", "theirs"), texts):
            Path(name).write_bytes(text.encode())
        if run_merge(ending, "--by=line") is not None:
            continue
        counted += 1
        try:
            wanted = canonical(plain(merge(*trees)))
        except Clash:
            wanted = None
        result = run_merge(ending)
        compatible += wanted is not None
        merged += result is not None
        try:
            is_right = result is None or canonical(parser(result)) == wanted
        except Exception:  # Each parser has errors of its own.
            is_right = False
        if not is_right:
            sys.exit("A wrong merge. Base, ours, theirs and result:\n" + "----\n".join([*texts, result]))
    print(compatible, merged)


if __name__ == "__main__":
    main(*sys.argv[1:])
