newPackage("Nondeg",
    Version => "0.1.0",
    Headline => "fast saturations, quotients and nondegenerate loci",
    Keywords => {"Commutative Algebra"},
    PackageImports => {"ForeignFunctions", "PrimaryDecomposition", "Saturation"},
    AuxiliaryFiles => true)

export {
    "nondegEnable", "nondegDisable", "nondegStatistics",
    "nondegenerateLocus", "nondegDecompose", "nondegGB",
    "nondegSaturate", "nondegSaturateWithExponent", "nondegQuotient", "nondegIsProved",
    "SGBTree", "sgbTree", "insertNode", "parentNode", "getBasis", "getSyzygy",
    "Above", "Below", "Deterministic", "MemoryLimit", "Seed", "ThreadLimit", "TimeLimit"}

load "./Nondeg/host.m2"
load "./Nondeg/orders.m2"
load "./Nondeg/fields.m2"
load "./Nondeg/rings.m2"
load "./Nondeg/options.m2"
load "./Nondeg/requests.m2"
load "./Nondeg/answers.m2"
load "./Nondeg/ratios.m2"
load "./Nondeg/bases.m2"
load "./Nondeg/proofs.m2"
load "./Nondeg/jobs.m2"
load "./Nondeg/functions.m2"
load "./Nondeg/tree.m2"
load "./Nondeg/selftest.m2"
load "./Nondeg/hooks.m2"

beginDocumentation()

load "./Nondeg/documentation.m2"
load "./Nondeg/tests.m2"
load "./Nondeg/hook-tests.m2"
load "./Nondeg/field-tests.m2"
