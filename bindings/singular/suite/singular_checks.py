"""Tests nondegEnable() and the procedures beside it, and runs a slice of the libraries' examples.

usage: bindings/singular/test PREFIX [SINGULAR [NAME...]]    a NAME is as unittest takes it
NONDEG_SINGULAR_COUNT sets the number of random inputs.
"""

import os
import signal
import subprocess
import sys
import unittest
from pathlib import Path

from session import Outcome, Singular

HERE = Path(__file__).resolve().parent
PATIENCE = 3600

# Ideals, modules, quotient rings, lex and block orderings, exponents and equidimMax.
SLICE = "elim triangMH RiemannRochBN SegreA PrimdecA modDec equidim invertBirMap resolve"

# As in a ring's declaration, and after a colon the minpoly.
PRIME_FIELDS = ["2", "3", "32003", "0"]
OTHER_FIELDS = {
    "number fields": ["(0,a): a2-5", "(0,a): 3a3-a+1/2", "(0,a): a4+1", "(0,a): 2a-3"],
    "finite fields": ["(32003,a): a2+1", "(2,a): a3+a+1", "(4,a)", "(125,a)", "(841,a)"],
    "parameters over Q": ["(0,t)", "(0,s,t)", "(0,p,s,t)"],
    "parameters over Z/p": ["(32003,t)", "(32003,s,t)", "(101,t)", "(3,t)"],
    "large primes": ["(integer,2147483659)", "(integer,9223372036854775783)"],
}

DECLARATION = """
proc declaration(string name, list field, string ordering)
{
  string text = "ring " + name + " = " + field[1] + ",(x,y,z),(" + ordering + ");";
  if (field[2] == "") { return(text); }
  return(text + "minpoly = " + field[2] + ";");
}
"""


def over(fields: list[str]) -> str:
    """Defines the list `fields`, and the `declaration` of a ring over one of them."""
    pairs = (field.partition(":") for field in fields)
    entries = ", ".join(f'list("{name}", "{minpoly}")' for name, _, minpoly in pairs)
    return f"{DECLARATION} list fields = list({entries});"


def script(name: str) -> str:
    return (HERE.parent / "tests" / f"{name}.sing").read_text()


class Takeover(unittest.TestCase):
    singular: Singular

    def run_cleanly(self, program: str) -> Outcome:
        outcome = self.singular.run(f'{program}\nprint("the end");', PATIENCE)
        if outcome.errors:
            self.fail(outcome.output.replace("audit: same\n", ""))
        self.assertTrue(outcome.output.endswith("the end\n"), outcome.output)
        return outcome

    def test_who_is_served(self) -> None:
        self.run_cleanly(self.singular.load + script("hooks"))

    def test_nothing_else_changes(self) -> None:
        line = f'{self.singular.load} nondegEnable("always");'
        served = 'ASSUME(0, nondegStatistics("list")[1] > 10);'
        self.maxDiff = None
        self.assertEqual(
            self.run_cleanly(line + script("unchanged") + served).output,
            self.run_cleanly(script("unchanged")).output,
        )

    def test_errors_are_singulars(self) -> None:
        line = f'{self.singular.load} nondegEnable("always");'
        for call in ['sat(ideal(x), "y");', "sat(ideal(x));", "qring q = std(x2); equidimMax(y);"]:
            program = f'LIB "primdec.lib"; ring r = 0,(x,y),dp; {call}'
            theirs = self.singular.run(program, PATIENCE).errors
            self.assertEqual(self.singular.run(line + program, PATIENCE).errors[0], theirs[0])

    def compare_at_random(self, fields: list[str], by_default: int) -> None:
        inputs = int(os.environ.get("NONDEG_SINGULAR_COUNT", by_default))
        start = f'{self.singular.load} LIB "{HERE}/audit.lib"; int inputs = {inputs};'
        outcome = self.run_cleanly(start + over(fields) + script("random"))
        self.assertEqual(outcome.differences, [])
        self.assertGreater(outcome.compared, inputs)

    def test_random_inputs(self) -> None:
        self.compare_at_random(PRIME_FIELDS, 60)

    def test_random_inputs_over_other_fields(self) -> None:
        for kind, fields in OTHER_FIELDS.items():
            with self.subTest(kind):
                self.compare_at_random(fields, 15)

    def test_coefficients_are_singulars(self) -> None:
        for kind, fields in OTHER_FIELDS.items():
            with self.subTest(kind):
                self.run_cleanly(self.singular.load + over(fields) + script("fields"))

    def test_flints_fractions(self) -> None:
        """Apart, since `par` corrupts the heap there, and equal numbers may print differently."""
        self.run_cleanly(f"""{self.singular.load} LIB "flint.so"; option(redSB); option(redTail);
            ring r = flintQ(s,t),(x,y,z),dp;
            number c = (s^2 + 11*t) / (13*s * (t^2 - 7*s));
            ideal curve = c*x*y - s, y^2 - t*z + 1/s;
            ideal ours = nondegSaturate(x * curve, c*x);
            ASSUME(0, matrix(ours) == matrix(simplify(std(curve), 1)));
            ASSUME(0, size(reduce(curve, ours)) == 0);""")

    def test_memory_stays_flat(self) -> None:
        for kind, fields in OTHER_FIELDS.items():
            with self.subTest(kind):
                self.run_cleanly(self.singular.load + over(fields) + script("memory"))

    def test_proofs(self) -> None:
        self.run_cleanly(self.singular.load + script("proofs"))

    def test_ctrl_c_is_handed_to_singular(self) -> None:
        """Here Singular's answer to its own question is to abort the command."""
        typed = f"""{self.singular.load} nondegEnable(); option(prot);
            ring r = 32003,(x(1..10)),dp; sat(cyclic(10), x(1) - 1);\n"""
        command = [self.singular.executable, "-q", "--no-rc", "--no-tty", "--cntrlc=a"]
        pipe = subprocess.PIPE
        with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as process:
            try:
                assert process.stdin and process.stdout
                print(typed, file=process.stdin, flush=True)
                self.assertIn("nondeg:", process.stdout.readline())
                process.send_signal(signal.SIGINT)
                output, _ = process.communicate("\n\nnondegStatistics();\nquit;\n", PATIENCE)
            finally:
                process.kill()
        self.assertRegex(output, r"(?s)abort.*served 0 .*1: interrupted")

    def test_a_slice_of_the_libraries(self) -> None:
        command = [f"{HERE.parent}/suites", "compare", str(self.singular.prefix)]
        options = [self.singular.executable, "--always", "--only", *SLICE.split()]
        done = subprocess.run([*command, *options], capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    executable = sys.argv[2] if len(sys.argv) > 2 else "Singular"
    Takeover.singular = Singular(executable, Path(sys.argv[1]).resolve())
    unittest.main(argv=[sys.argv[0], *sys.argv[3:]], verbosity=2)
