newPackage("Nondeg",
    Version => "0.1.0",
    Headline => "nondegenerate loci, saturations and quotients",
    Keywords => {"Commutative Algebra"},
    PackageImports => {"ForeignFunctions"},
    AuxiliaryFiles => true)

export {
    "nondegenerateLocus", "nondegGB", "nondegSaturate", "nondegQuotient",
    "SGBTree", "sgbTree", "insertNode", "parentNode", "getBasis", "getSyzygy",
    "Above", "Below", "Deterministic", "MemoryLimit", "Seed", "ThreadLimit", "TimeLimit"}

shim = openSharedLibrary("nondeg", FileName => currentFileDirectory | "Nondeg/nondeg_shim.so")

load "./Nondeg/rings.m2"
load "./Nondeg/transfer.m2"
load "./Nondeg/compute.m2"
load "./Nondeg/tree.m2"

beginDocumentation()

load "./Nondeg/documentation.m2"
load "./Nondeg/tests.m2"
