"""Runs each binding's tests, and its page's transcripts, in the real host.

usage: bindings/test PREFIX [NAME...]    a NAME is a class or a test, as unittest takes it
"""

import re
import sys
import tempfile
import unittest
from pathlib import Path

from hosts import BINDINGS, Host, Julia, Macaulay2, Singular, System
from terminal import Terminal


def visible_lines(text: str) -> list[str]:
    # Julia 1.6 renamed Array{T,1} in what it prints.
    text = re.sub(r"Array\{([\w.]+),1\}", r"Vector{\1}", text)
    return [line.rstrip() for line in text.splitlines() if line.strip()]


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

        def test_transcripts(self) -> None:
            """The blocks of a page that are fenced with its host's name make one session."""
            page = (BINDINGS.parent / "docs" / f"{self.host.name}.md").read_text()
            blocks = re.findall(rf"(?ms)^```{self.host.name}\n(.*?)^```", page)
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
    kind = Singular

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
            (plain + "qring q = std(x2);" + call, "quotient ring"),
            ("ring r = (0,t),x,dp;" + call, "parameters"),
            ("ring r = (0,t),x,dp; minpoly = t2 + 1;" + call, "extension field"),
            ("ring r = (4,t),x,dp;" + call, "extension field"),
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


class InMacaulay2(Every.Binding):
    kind = Macaulay2

    def test_install_package_and_check(self) -> None:
        program = """
            installPackage("Nondeg", InstallPrefix => currentDirectory() | "installed/",
                MakeLinks => false, MakeInfo => false, IgnoreExampleErrors => false);
            check("Nondeg", Verbose => true)"""
        self.assertNotRegex(self.host.run(program), "(?i)warning.*(document|missing)")


class InJulia(Every.Binding):
    kind = Julia

    def test_pkg_test(self) -> None:
        program = f"""using Pkg; Pkg.activate("environment")
            Pkg.develop(PackageSpec(path = raw"{self.host.home}")); Pkg.test("Nondeg")"""
        self.assertIn("tests passed", self.host.execute([*self.host.interactive, "-e", program]))


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    Every.Binding.prefix = Path(sys.argv.pop(1)).resolve()
    unittest.main(verbosity=2)
