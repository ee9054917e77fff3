-- What the package needs beyond Macaulay2's documented functions: the shim, and a part of Core
-- that is not exported. Polynomials cross several times as fast through the engine's raw objects.

-- Why nothing can be served in this Macaulay2, or null.
incompatibility = null

scan({
        "ffiIntegerAddress", "ffiIntegerValue", "ffiPointerAddress", "ffiPointerValue", "ffiStringValue",
        "raw", "rawDenominator", "rawFraction", "rawFromNumber", "rawGBForce", "rawGBMatrixRemainder",
        "rawLeadMonomial", "rawLift", "rawMatrix1", "rawNumerator", "rawPairs", "rawSchreyerSource", "rawSource",
        "rawSparseListFormMonomial", "rawSparseMatrix1", "rawSubmatrix", "rawTerm", "rawToInteger",
        "rawToRational", "rawZero", "RawComputation",
        "getHookStore", "HookAlgorithms", "HookPriority"},
    name -> if Core#"private dictionary"#?name then importFrom_Core {name} else (
        incompatibility = "this Macaulay2 lacks " | name;
        getGlobalSymbol(currentPackage#"private dictionary", name) <- method()))

-- macOS wants an absolute path, and has two endings for a plugin.
shimFiles = apply(if version#"operating system" == "Darwin" then {".so", ".dylib"} else {".so"},
    ending -> toAbsolutePath(currentFileDirectory | "nondeg_shim" | ending))
if not any(shimFiles, fileExists) then
    error("nondeg: ", first shimFiles, " is missing: load the package from where CMake installed it")
shim = openSharedLibrary("nondeg", FileName => first select(shimFiles, fileExists))
