"""Mutation testing of the grader: plant one small bug at a time, and count how many the tests notice.

    python benchmarks/mutation.py --save survivors.json
    python benchmarks/mutation.py --survivors survivors.json
    python benchmarks/mutation.py --sample 150 --workers 1 tutor/grading/diagnosis
    python benchmarks/mutation.py tutor/kinds/interval.py --tests tests/kinds/test_interval.py

It is run by hand, on a system with fork, and changes nothing on disk: mutants exist only in memory.

The mutator is our own because mutmut 3 skips decorated functions, and those are the whole catalogue of mistakes.
This one also mutates properties, default arguments and module-level constants.

The tests run once, traced, which loads every import and shows which tests reach each line. Each mutant then gets a
fork of that process, where the one function's code is swapped and the tests that reach it run until one fails. Code
that runs on import cannot be swapped, so for those mutants the fork imports the package and the tests afresh.
The tests that killed a mutant's neighbours go first. Slow tests are left out, since every survivor would pay for them,
--patience leaves out the least promising, and --tests all but those named; each can only lower the kill rate.
Under about 10 s, --patience lowers it a lot, so run the survivors again without it.
"""

import argparse
import ast
import copy
import gc
import importlib
import json
import math
import os
import random
import signal
import sys
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from io import StringIO
from itertools import accumulate, groupby
from operator import itemgetter
from pathlib import Path
from types import CodeType, FunctionType

import pytest

ROOT = Path(__file__).resolve().parents[1]
SOURCES = ["tutor/grading", "tutor/kinds"]
TESTS = ["tests/grading", "tests/kinds", "tests/test_transcripts.py"]
PYTEST_OPTIONS = [
    *("-q", "--capture=sys", "--assert=plain", "--tb=line", "-p", "no:cacheprovider"),
    *("-o", "tmp_path_retention_policy=failed"),
]
SURVIVED, KILLED, BROKEN = 0, 1, 2  # a fork's exit status
SPARE_SECONDS = 5  # a mutant that takes this much longer than twice the tests' usual time is in a loop
FURTHER = 20  # how many times longer a test waits if it does not reach the lines that seem to matter
LIKELIEST = 6  # how many tests are tried before the rest are collected

OPERATORS = {
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Div],
    ast.Div: [ast.Mult],
    ast.FloorDiv: [ast.Mult],
    ast.Mod: [ast.FloorDiv],
    ast.Pow: [ast.Mult],
    ast.BitOr: [ast.BitAnd],
    ast.BitAnd: [ast.BitOr],
    ast.And: [ast.Or],
    ast.Or: [ast.And],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.Lt: [ast.LtE, ast.GtE],
    ast.LtE: [ast.Lt, ast.Gt],
    ast.Gt: [ast.GtE, ast.LtE],
    ast.GtE: [ast.Gt, ast.Lt],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
}
OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any"}


# Making mutants


@dataclass(frozen=True)
class Mutant:
    file: str
    node: ast.AST
    replacement: ast.AST
    statement: ast.stmt
    function: ast.FunctionDef | None  # the outermost one whose body holds the node

    @property
    def change(self):
        before, after = (ast.unparse(node).splitlines()[0] for node in (self.node, self.replacement))
        return f"{before}  →  {after}"

    @property
    def name(self):
        """Has no line number, so that it outlasts edits elsewhere in the file."""
        return f"{self.file}: {ast.unparse(self.statement).splitlines()[0]}: {self.change}"


def altered(node, **fields):
    twin = copy.copy(node)
    vars(twin).update(fields)
    return twin


def replacements(node):
    match node:
        case ast.BinOp() | ast.AugAssign() | ast.BoolOp():
            return [altered(node, op=operator()) for operator in OPERATORS.get(type(node.op), [])]
        case ast.Compare(ops=ops):
            return [
                altered(node, ops=[*ops[:index], operator(), *ops[index + 1 :]])
                for index, original in enumerate(ops)
                for operator in OPERATORS[type(original)]
            ]
        case ast.UnaryOp(op=ast.Not() | ast.USub()):
            return [node.operand]
        case ast.Constant(value=bool(truth)):
            return [ast.Constant(not truth)]
        case ast.Constant(value=int(number)):
            return [ast.Constant(number + 1)]
        case ast.Constant(value=float(number)):
            return [ast.Constant(number * 2 or 1.0)]
        case ast.Call(func=ast.Name(id=name)) if name in OPPOSITES:
            return [altered(node, func=ast.Name(OPPOSITES[name], ast.Load()))]
        case ast.IfExp():
            return [altered(node, body=node.orelse, orelse=node.body)]
        case ast.If():
            # A guard is dropped by never leaving early, or by always doing what it guards.
            leaves = isinstance(node.body[-1], ast.Return | ast.Raise | ast.Continue | ast.Break)
            return [altered(node, test=ast.Constant(not leaves))]
    return []


def is_inert(node):
    """Assertions, imports for the type checker, and options such as frozen=True decide no mark."""
    if isinstance(node, ast.keyword):
        return node.arg in ("frozen", "maxsize", "strict")
    return isinstance(node, ast.Assert) or (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING")


def mutants_under(node, file, statement=None, function=None):
    if is_inert(node):
        return
    statement = node if isinstance(node, ast.stmt) else statement
    for replacement in replacements(node):
        yield Mutant(file, node, replacement, statement, function)
    for field, value in ast.iter_fields(node):
        if field in ("annotation", "returns"):
            continue
        enters = function is None and isinstance(node, ast.FunctionDef) and field == "body"
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST):
                yield from mutants_under(child, file, statement, node if enters else function)


def compiled(mutant, tree):
    """The mutant's module. This rewrites the tree, so it is for a fork only."""

    class Planter(ast.NodeTransformer):
        def visit(self, node):
            return ast.copy_location(mutant.replacement, node) if node is mutant.node else self.generic_visit(node)

    return compile(ast.fix_missing_locations(Planter().visit(tree)), str(ROOT / mutant.file), "exec")


# Finding which tests reach which lines


@contextmanager
def tracing(files, lines):
    """Adds each (file, line) that runs to `lines`."""
    names = {str(ROOT / file): file for file in files}

    def on_line(frame, event, _):
        lines.add((names[frame.f_code.co_filename], frame.f_lineno))
        return on_line

    sys.settrace(lambda frame, event, _: on_line if frame.f_code.co_filename in names else None)
    try:
        yield
    finally:
        sys.settrace(None)


def lines_of(file, first, last):
    return {(file, line) for line in range(first, last + 1)}


def deciding_lines(mutant):
    """The lines of the mutant's statement, without any block under it."""
    statement = mutant.statement
    last = statement.body[0].lineno - 1 if hasattr(statement, "body") else statement.end_lineno
    return lines_of(mutant.file, statement.lineno, max(last, statement.lineno))


def lines_affected(mutant, trees):
    """For code that runs on import, a guess at where it matters: its own statement, and wherever that is named."""
    line = mutant.statement.lineno
    outermost = next(node for node in trees[mutant.file].body if node.end_lineno >= line)
    targets = getattr(outermost, "targets", None) or [getattr(outermost, "target", outermost)]
    names = {getattr(target, "id", None) for target in targets}
    uses = (node for node in ast.walk(trees[mutant.file]) if isinstance(node, ast.Name) and node.id in names)
    return lines_of(mutant.file, outermost.lineno, outermost.end_lineno) | {(mutant.file, use.lineno) for use in uses}


def places_of(mutant):
    """Each with how much a kill there says for a test."""
    return [(mutant.statement, 30), (mutant.function or mutant.statement, 5), (mutant.file, 1)]


def module_of(file):
    return importlib.import_module(".".join(Path(file).with_suffix("").parts).removesuffix(".__init__"))


def clear_caches(modules):
    """A cached result would hide a line from the trace, and a mutant from the tests."""
    for module in modules:
        for value in vars(module).values():
            if hasattr(value, "cache_clear"):
                value.cache_clear()


def run_each(items):
    for item, following in zip(items, [*items[1:], None], strict=False):
        item.ihook.pytest_runtest_protocol(item=item, nextitem=following)


# Running a mutant, inside its fork


class FirstFailure:
    """A pytest plugin that notes the first test to fail and ends the fork, which spares the cost of a report."""

    def __init__(self, note):
        self.note = note

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, item, call):
        excused = (pytest.skip.Exception, pytest.xfail.Exception)
        if call.excinfo and not call.excinfo.errisinstance(excused) and not item.get_closest_marker("xfail"):
            self.note.write_text(item.nodeid, encoding="utf-8")
            os._exit(KILLED)


def code_within(code):
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from code_within(constant)


def swap_function(mutant, module_code, functions):
    definition = mutant.function
    place = (definition.name, min(node.lineno for node in (definition, *definition.decorator_list)))
    (code,) = (code for code in code_within(module_code) if (code.co_name, code.co_firstlineno) == place)
    for function in functions[code.co_filename, code.co_name, code.co_firstlineno]:
        function.__code__ = code


def live_functions():
    functions = defaultdict(list)
    for function in gc.get_objects():
        if type(function) is FunctionType:
            code = function.__code__
            functions[code.co_filename, code.co_name, code.co_firstlineno].append(function)
    return functions


class InOrder:
    """A pytest plugin that keeps only the tests named, in that order."""

    def __init__(self, ids):
        self.ids = ids

    def pytest_collection_modifyitems(self, items):
        by_id = {item.nodeid: item for item in items}
        items[:] = [by_id[name] for name in self.ids if name in by_id]


def passes_afresh(module_code, items, scratch, watcher):
    for name in [name for name in sys.modules if name.partition(".")[0] in ("tutor", "tests", "conftest")]:
        del sys.modules[name]
    get_code = SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda loader, name: (
        module_code if loader.path == module_code.co_filename else get_code(loader, name)
    )
    options = [*PYTEST_OPTIONS, "--disable-plugin-autoload", f"--basetemp={scratch}/{os.getpid()}"]
    # Collecting is slow, so the few files that are likeliest to kill are collected by themselves first.
    for batch in filter(None, (items[:LIKELIEST], items[LIKELIEST:])):
        files = sorted({str(item.path) for item in batch})
        status = pytest.main([*options, *files], plugins=[InOrder([item.nodeid for item in batch]), watcher])
        if status not in (pytest.ExitCode.OK, pytest.ExitCode.NO_TESTS_COLLECTED):
            return False
    return True


# The whole run


class Trial:
    """A pytest plugin that takes over once the tests are collected."""

    def __init__(self, trees, mutants, options, scratch):
        self.trees, self.mutants, self.options, self.scratch = trees, mutants, options, scratch
        self.traced = {mutant.file for mutant in mutants}
        self.on_import, self.reached, self.paths, self.seconds = set(), {}, {}, {}
        self.survivors = None
        self.kills = defaultdict(Counter)  # for a line, a function or a file: how many of its mutants each test killed

    @pytest.hookimpl(wrapper=True)
    def pytest_collection(self):
        with tracing(self.traced, self.on_import):
            return (yield)

    def pytest_runtestloop(self, session):
        if not session.testsfailed and self.trace(session.items):
            self.functions, self.plugins = live_functions(), session.config.pluginmanager
            gc.freeze()
            self.check_control()
            self.survivors = self.run_all()
        return True

    def trace(self, items):
        """Runs the tests with no mutant, and says whether they pass."""
        modules = [module_of(file) for file in self.trees]
        for item, following in zip(items, [*items[1:], None], strict=True):
            clear_caches(modules)
            lines, start = set(), time.process_time()
            with tracing(self.traced, lines):
                item.ihook.pytest_runtest_protocol(item=item, nextitem=following)
            self.reached[item], self.seconds[item] = lines, time.process_time() - start
            self.paths[item] = {file: hash(tuple(path)) for file, path in groupby(sorted(lines), itemgetter(0))}
        clear_caches(modules)
        slow = [item for item in items if self.seconds[item] > self.options.slowest]
        for item in slow:
            say(f"Left out as slow: {item.nodeid}")
            del self.reached[item]
        return not items[0].session.testsfailed

    def check_control(self):
        """A change that changes nothing must survive, by either route. Otherwise a kill would mean nothing."""
        swapped = next((mutant for mutant in self.mutants if not self.runs_on_import(mutant)), self.mutants[0])
        for function in (swapped.function, None):
            control = Mutant(swapped.file, swapped.node, swapped.node, swapped.statement, function)
            if os.waitpid(self.start(control), 0)[1]:
                pytest.exit("The tests fail in a fork with no mutant.")

    def runs_on_import(self, mutant):
        function = mutant.function
        return function is None or not self.on_import.isdisjoint(
            lines_of(mutant.file, function.body[0].lineno, function.end_lineno)
        )

    def tests_for(self, mutant):
        """The tests that could notice, likeliest first, for as long as patience lasts."""
        everything = self.runs_on_import(mutant)
        lines = lines_affected(mutant, self.trees) if everything else deciding_lines(mutant)
        near = [item for item, reached in self.reached.items() if not reached.isdisjoint(lines)]
        far = self.waits(self.reached, mutant) if everything else {}
        waits = {item: wait * FURTHER for item, wait in far.items()} | self.waits(near, mutant)
        for item in waits:
            if kills := sum(weight * self.kills[place][item.nodeid] for place, weight in places_of(mutant)):
                waits[item] = min(waits[item], self.seconds[item] / (1 + kills))
        items = sorted(waits, key=waits.get)
        spent = accumulate((self.seconds[item] for item in items), initial=0)
        return [item for item, before in zip(items, spent, strict=False) if before < self.options.patience]

    def waits(self, items, mutant):
        """Cases of one test, and tests that take one path through the file, miss the same bugs. So they take turns."""
        groups, waits = defaultdict(list), defaultdict(lambda: math.inf)
        for item in items:
            groups[item.path, item.originalname].append(item)
            groups[self.paths[item].get(mutant.file)].append(item)
        for alike in groups.values():
            random.Random(0).shuffle(alike)
            for item, wait in zip(alike, accumulate(self.seconds[item] for item in alike), strict=True):
                waits[item] = min(waits[item], wait)
        return waits

    def note_of(self, process):
        return Path(self.scratch, f"killer-{process}")

    def remember_killer(self, mutant, process):
        note = self.note_of(process)
        if note.exists():
            for place, _ in places_of(mutant):
                self.kills[place][note.read_text(encoding="utf-8")] += 1
            note.unlink()

    def start(self, mutant):
        if process := os.fork():
            return process
        status = BROKEN
        try:
            status = SURVIVED if self.passes(mutant) else KILLED
        finally:
            os._exit(status)

    def passes(self, mutant):
        items = self.tests_for(mutant)
        # Processor time, so that a busy machine kills nothing. The signal ends the process.
        signal.setitimer(signal.ITIMER_PROF, SPARE_SECONDS + 2 * sum(self.seconds[item] for item in items))
        silence = os.open(os.devnull, os.O_WRONLY)
        for stream in (1, 2):
            os.dup2(silence, stream)
        module_code = compiled(mutant, self.trees[mutant.file])
        watcher = FirstFailure(self.note_of(os.getpid()))
        if self.runs_on_import(mutant):
            return passes_afresh(module_code, items, self.scratch, watcher)
        swap_function(mutant, module_code, self.functions)
        self.plugins.register(watcher)
        run_each(items)
        return True

    def run_all(self):
        waiting, running, survivors = self.mutants[::-1], {}, set()
        while waiting or running:
            while waiting and len(running) < self.options.workers:
                mutant = waiting.pop()
                running[self.start(mutant)] = mutant
            process, status = os.wait()
            mutant, outcome = running.pop(process), os.waitstatus_to_exitcode(status)
            self.remember_killer(mutant, process)
            if outcome == BROKEN:
                say(f"Could not be run, so counted as a survivor: {mutant.name}")
            if outcome in (SURVIVED, BROKEN):
                survivors.add(mutant)
                say(f"Survived: {mutant.file}:{mutant.node.lineno}  {mutant.change}")
            done = len(self.mutants) - len(waiting) - len(running)
            if done % 50 == 0:
                say(f"{done} of {len(self.mutants)} run, {len(survivors)} survived")
        return [mutant for mutant in self.mutants if mutant in survivors]


def say(progress):
    print(progress, file=sys.__stderr__, flush=True)


def existing(paths):
    return [str(ROOT / path) for path in paths if (ROOT / path).exists()]


def source_trees():
    files = sorted(file for folder in existing(SOURCES) for file in Path(folder).rglob("*.py"))
    return {file.relative_to(ROOT).as_posix(): ast.parse(file.read_bytes()) for file in files}


def chosen_mutants(trees, options):
    wanted = [path.resolve() for path in options.paths] or [ROOT]
    files = [file for file in trees if any((ROOT / file).is_relative_to(path) for path in wanted)]
    mutants = [mutant for file in files for mutant in mutants_under(trees[file], file)]
    if options.survivors:
        names = set(json.loads(options.survivors.read_bytes()))
        mutants = [mutant for mutant in mutants if mutant.name in names]
    if options.sample and options.sample < len(mutants):
        sample = set(random.Random(options.seed).sample(mutants, options.sample))
        say(f"A sample of {len(sample)} from {len(mutants)} mutants")
        mutants = [mutant for mutant in mutants if mutant in sample]
    return mutants


def report(mutants, survivors):
    for mutant in survivors:
        print(f"{mutant.file}:{mutant.node.lineno}  {mutant.change}")
    made, left = (Counter(mutant.file for mutant in group) for group in (mutants, survivors))
    rows = [(file, made[file], left[file]) for file in made]
    for folder in SOURCES:
        if files := [file for file in made if file.startswith(folder)]:
            rows.append((folder, sum(made[file] for file in files), sum(left[file] for file in files)))
    rows.append(("total", len(mutants), len(survivors)))
    width = max(len(file) for file in made)
    print()
    for label, count, survived in rows:
        print(f"{label:{width}}  {count - survived:4} of {count:4} killed  {1 - survived / count:6.1%}")


def read_options():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path, help="mutate only these files or folders")
    parser.add_argument("--tests", nargs="+", default=TESTS, metavar="PATH", help="run only these, which is quicker")
    parser.add_argument("--sample", type=int, metavar="N", help="run only N mutants, picked at random")
    parser.add_argument("--seed", type=int, default=1, help="for the sample")
    parser.add_argument("--workers", type=int, default=os.cpu_count(), help="one for each core by default")
    parser.add_argument("--slowest", type=float, default=1.0, metavar="SECONDS", help="leave out slower tests")
    parser.add_argument("--patience", type=float, default=math.inf, metavar="SECONDS", help="of tests for each mutant")
    parser.add_argument("--save", type=Path, metavar="FILE", help="write the survivors here")
    parser.add_argument("--survivors", type=Path, metavar="FILE", help="run only the survivors saved here")
    options = parser.parse_args()
    if options.workers < 1 or (options.sample is not None and options.sample < 1):
        parser.error("--workers and --sample must be at least 1")
    return options


def main():
    options, trees = read_options(), source_trees()
    mutants = chosen_mutants(trees, options)
    if not mutants:
        raise SystemExit("There is nothing to mutate.")
    sys.path.insert(0, str(ROOT))  # this checkout, whichever one is installed
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # threads do not outlive a fork
    start = time.perf_counter()
    with tempfile.TemporaryDirectory() as scratch, redirect_stdout(StringIO()) as log:
        sys.pycache_prefix, sys.dont_write_bytecode = f"{scratch}/bytecode", False
        os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = f"{scratch}/hypothesis"
        trial = Trial(trees, mutants, options, scratch)
        with tracing(trees, trial.on_import):
            for file in trees:
                module_of(file)
        pytest.main([*PYTEST_OPTIONS, f"--basetemp={scratch}/tests", *existing(options.tests)], plugins=[trial])
    if trial.survivors is None:
        raise SystemExit(f"{log.getvalue()}\nThe tests must pass before any mutant is tried.")
    report(mutants, trial.survivors)
    print(f"\n{time.perf_counter() - start:.0f} s")
    if options.save:
        options.save.write_text(json.dumps([mutant.name for mutant in trial.survivors], indent=1) + "\n")


if __name__ == "__main__":
    main()
