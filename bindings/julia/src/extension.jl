# Julia loads the extension for AbstractAlgebra by itself, but not before 1.9, nor from a manifest
# that is older than the extension. There we read the same files when they are first needed.

const ABSTRACT_ALGEBRA =
    Base.PkgId(Base.UUID("c3fe647b-3220-5bb0-a1ea-a7954cac585d"), "AbstractAlgebra")
const EXTENDED = Ref(false)
const EXTENSION_LOCK = ReentrantLock()

function extend()
    algebra = get(Base.loaded_modules, ABSTRACT_ALGEBRA, nothing)
    algebra === nothing && return
    lock(EXTENSION_LOCK) do
        EXTENDED[] && return
        extension = Module(:NondegAbstractAlgebraExt)
        Core.eval(extension, :(const AA = $algebra; const Nondeg = $Nondeg))
        for file in ("fields.jl", "rings.jl", "ideals.jl")
            Base.include(extension, joinpath(dirname(@__DIR__), "ext", "NondegAbstractAlgebraExt", file))
        end
        EXTENDED[] = true
    end
end

# Calls `f` with the extension's methods, which may be newer than the caller.
function adapted(f, arguments...)
    EXTENDED[] || extend()
    Base.invokelatest(f, arguments...)
end
