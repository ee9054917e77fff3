"""Runs each binding's tests, and its page's transcripts, in the real host.

usage: bindings/test PREFIX [NAME...]    a NAME is a class or a test, as unittest takes it

Debian's hosts must be on the PATH. Today's are tested too, if they are there under the names that
scripts/tools gives them.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from hosts import (
    BINDINGS,
    Host,
    Julia,
    Julia112,
    Macaulay2,
    Singular,
    Singular44,
    System,
    release_in,
)
from terminal import Terminal


def visible_lines(text: str) -> list[str]:
    # Julia 1.6 renamed Array{T,1} in what it prints.
    text = re.sub(r"Array\{([\w.]+),1\}", r"Vector{\1}", text)
    return [line.rstrip() for line in text.splitlines() if line.strip()]


def holds(condition: str, version: tuple[int, ...]) -> bool:
    """A fence may name versions after its language, as in `since-4.4` or `before-4.4`."""
    return not condition or (version >= release_in(condition)) == condition.startswith("since-")


def commit_project(repository: Path) -> None:
    """Makes a repository of the project's files as they are, committed or not."""
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@localhost"]
    inside = [*git, f"--git-dir={repository / '.git'}", f"--work-tree={BINDINGS.parent}"]
    subprocess.run([*git, "init", "--quiet", "--initial-branch=main", repository], check=True)
    subprocess.run([*inside, "add", "--all"], check=True, cwd=BINDINGS.parent)
    subprocess.run([*inside, "commit", "--quiet", "--no-gpg-sign", "--message=test"], check=True)


class Every:
    """A namespace, so that unittest runs these tests only in the subclasses."""

    class Binding(unittest.TestCase):
        prefix: Path
        kind: type[Host]
        host: Host

        @classmethod
        def setUpClass(cls) -> None:
            scratch = tempfile.TemporaryDirectory()
            cls.addClassCleanup(scratch.cleanup)
            cls.host = cls.kind(cls.prefix, Path(scratch.name))

        def run_own_tests(self, *arguments: str) -> None:
            """The script `test` in the binding's folder."""
            script = BINDINGS / self.host.name / "test"
            self.assertEqual(subprocess.call([str(script), str(self.prefix), *arguments]), 0)

        def test_transcripts(self) -> None:
            """The blocks of a page that are fenced with its host's name make one session."""
            page = (BINDINGS.parent / "docs" / f"{self.host.name}.md").read_text()
            fence = rf"(?ms)^```{self.host.name}(?: ((?:since|before)-[\d.]+))?\n(.*?)^```"
            version = self.host.version()
            blocks = [block for when, block in re.findall(fence, page) if holds(when, version)]
            entry = re.compile(rf"(?m)^{self.host.prompt}(.*)$")
            typed = entry.findall("".join(blocks))
            self.assertTrue(typed)
            self.maxDiff = None
            shown = visible_lines(entry.sub("", "".join(blocks)))
            self.assertEqual(visible_lines(self.host.session(typed)), shown)

        def test_ctrl_c_leaves_the_host_usable(self) -> None:
            small = System(["v1", "v2", "v3"], 0, ["v1*v2", "v1*v3"])
            with Terminal(self.host) as terminal:
                terminal.interrupt_long_call(after=0)
                terminal.interrupt_long_call(after=0.5)
                terminal.enter(self.host.define(small))
                terminal.enter(self.host.locus)
                self.assertIn("size 2", terminal.enter(self.host.size_of_locus))


class InSingular(Every.Binding):
    kind: type[Host] = Singular

    def test_own_script(self) -> None:
        self.run_own_tests(str(shutil.which(self.host.program)))

    def test_results(self) -> None:
        self.host.run((BINDINGS / "singular" / "tests" / "results.sing").read_text())

    def test_examples_and_help(self) -> None:
        names = re.findall(r"(?m)^proc (\w+)", (self.host.home / "nondeg.lib").read_text())
        for name in names:
            output = self.host.run(f"example {name};")
            self.assertIn("EXAMPLE:", output)
        helped = self.host.run("help nondegenerateLocus;")
        self.assertIn("Generators count as given", helped)

    def test_errors_name_their_cause(self) -> None:
        plain = "ring r = 7,(x,y),dp;"
        hard = self.host.define(System.cyclic(10))
        call = "nondegenerateLocus(var(1));"
        for program, cause in [
            ("ring r = 0,(x,y),ds;" + call, "local"),
            ("ring r = 0,(x,y),(dp(1),ls(1));" + call, "mixed"),
            ("ring r = (0,t),x,dp; minpoly = t2 - 1;" + call, "reducible"),
            ("ring r = (integer,bigint(2)^89 - 1),x,dp;" + call, r"above 2\^63"),
            ('ring r = (0,t),x,dp; nondegGroebner(x - t, "deterministic", 1);', "no proof"),
            ("ring r = real,x,dp;" + call, "floating"),
            ("ring r = (complex,20),x,dp;" + call, "floating"),
            ("ring r = integer,x,dp;" + call, "must be the field"),
            (plain + "def w = nc_algebra(1, 1); setring w;" + call, "not commutative"),
            (
                "ring r = 7,(x,y,z(1..6)),lp; nondegGroebner(ideal(x - y^999, x^999));",
                "bound",
            ),
            (plain + 'nondegGroebner(x, "speed", 1);', "unknown option"),
            (plain + 'nondegGroebner(x, "method", "fast");', "unknown method"),
            (plain + 'nondegGroebner(x, "seed");', "expected an integer"),
            (plain + 'nondegGroebner(x, "seed", bigint(2)^64);', "expected an integer"),
            (plain + 'nondegGroebner(x, "threads", -1);', "expected an integer"),
            (plain + "sgbtree T; sgbBasis(T, 1);", "unknown node 1"),
            (plain + "sgbtree T = 1;", "only an sgbtree"),
            (plain + "sgbtree T; sgbInsert(T, x); kill r; sgbBasis(T, 1);", "another ring"),
            (
                plain + "sgbtree T; sgbInsert(T, x); ring s = 5,(x,y),dp; sgbBasis(T, 1);",
                "another ring",
            ),
            (hard + 'nondegGroebner(I, "timeout", 1);', "time"),
            (hard + 'nondegGroebner(I, "maxMemory", 1000000);', "memory"),
        ]:
            with self.subTest(program[-70:]):
                afterwards = "ring after = 0,(a,b),dp; nondegSaturate(ab, a);"
                output = self.host.session([self.host.load(), program, afterwards])
                self.assertRegex(output, rf"\? nondeg: .*{cause}")
                self.assertTrue(output.endswith("_[1]=b\n"), output)


@unittest.skipUnless(shutil.which(Singular44.program), f"no {Singular44.program} on the PATH")
class InSingular44(InSingular):
    kind = Singular44


class InMacaulay2(Every.Binding):
    kind = Macaulay2

    def test_own_script(self) -> None:
        self.run_own_tests()

    def test_install_package_and_check(self) -> None:
        program = """
            installPackage("Nondeg", InstallPrefix => currentDirectory() | "installed/",
                MakeLinks => false, MakeInfo => false, IgnoreExampleErrors => false);
            check("Nondeg", Verbose => true)"""
        self.assertNotRegex(self.host.run(program), "(?i)warning.*(document|missing)")


class InJulia(Every.Binding):
    kind: type[Host] = Julia
    # One for all versions, so that the library's dependencies are compiled once.
    cargo_target = tempfile.TemporaryDirectory()

    def test_pkg_test(self) -> None:
        program = f"""using Pkg; Pkg.activate("environment")
            Pkg.develop(PackageSpec(path = raw"{self.host.home}"))
            Pkg.test("Nondeg"; julia_args = ["-O0"])"""
        self.assertIn("tests passed", self.host.execute([*self.host.interactive, "-e", program]))

    def test_pkg_add_builds_the_library(self) -> None:
        scratch = self.host.scratch / "added"
        host = self.kind(Path("/nonexistent"), scratch)
        commit_project(scratch / "repository")
        host.environment |= {
            "CARGO_HOME": os.environ.get("CARGO_HOME", str(Path.home() / ".cargo")),
            "RUSTUP_HOME": os.environ.get("RUSTUP_HOME", str(Path.home() / ".rustup")),
            "CARGO_TARGET_DIR": self.cargo_target.name,
            # The speed of this library is not at issue.
            "CARGO_PROFILE_RELEASE_OPT_LEVEL": "0",
            "CARGO_PROFILE_RELEASE_LTO": "off",
        }
        program = f"""using Pkg, Libdl; Pkg.activate("environment")
            Pkg.add(PackageSpec(url = raw"file://{scratch}/repository", subdir = "bindings/julia"))
            using Nondeg; println(filter(contains("libnondeg"), dllist()))
            {host.define(System(["v1", "v2", "v3"], 0, ["v1*v2", "v1*v3"]))}
            println("locus ", join(nondegenerate_locus(I), " "))"""
        output = host.execute([*host.interactive, "-e", program])
        self.assertRegex(output, r"depot/packages/Nondeg/\w+/deps/libnondeg")
        self.assertIn("locus v3 v2", output)


@unittest.skipUnless(shutil.which(Julia112.program), f"no {Julia112.program} on the PATH")
class InJulia112(InJulia):
    kind = Julia112


def passes_apart(prefix: Path, classes: list[type[Every.Binding]]) -> bool:
    """In a process of their own, whose output comes in one piece."""
    command = [sys.executable, "-B", __file__, str(prefix), *(each.__name__ for each in classes)]
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False
    )
    print(done.stdout, flush=True)
    return done.returncode == 0


def all_pass(prefix: Path) -> bool:
    """The hosts run side by side, since each keeps one core busy."""
    families: list[list[type[Every.Binding]]] = [
        [InMacaulay2],
        [InJulia, InJulia112],
        [InSingular, InSingular44],
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(lambda classes: passes_apart(prefix, classes), families))
    return all(outcomes)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    Every.Binding.prefix = Path(sys.argv.pop(1)).resolve()
    with InJulia.cargo_target:
        if len(sys.argv) == 1:
            sys.exit(0 if all_pass(Every.Binding.prefix) else 1)
        unittest.main(verbosity=2)
