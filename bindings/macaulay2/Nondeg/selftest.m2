-- Core's private functions may change in any release, so we try them all once, as the package loads.

-- Over the field of the scalar c.
passesSelfTest = c -> (
    P := (ring c)(monoid[local x, local y, local z]);
    (x, y, z) = toSequence gens P;
    basis := {y - c * z + 3, x^2 - z};
    I := nondegSaturate(z * ideal basis, z, ThreadLimit => 1);
    I_* == basis and first entries gens gb I == basis and numcols mingens I == 2)

passesWithGenerators = () -> (
    B := (ZZ/32003)(monoid[local t]);
    passesSelfTest promote(B_0, toField(B / (B_0^2 + 1))) and passesSelfTest(B_0 / (B_0 + 1)))

if incompatibility === null and not (try all({2^70 / 1, (2^70)_(ZZ/32003)}, passesSelfTest) else false) then
    incompatibility = "this Macaulay2 fails the package's test of its engine"

if incompatibility =!= null then printerr("warning: nondeg serves nothing, since ", incompatibility)

servesGenerators = incompatibility === null and try passesWithGenerators() else false
