# One computation: its arguments on their way to the library, and its answer on the way back.

# `subject` is the ideal or the submodule that the caller has `given`. `vector` is one generator of
# a submodule, and `nothing` for an ideal. An answer takes the form of these two.
struct Problem
    scope::Scope
    rings::Bridge
    given::Any
    vector::Any
    subject::Handle
    options::Any
end

is_module(problem::Problem) = problem.vector !== nothing

# By the values of `nondeg_module_order`, from 0.
const MODULE_ORDERS = (:term_first, :position_first)

# Runs `body` on the problem of `F`. The ring may come from `by`.
function solve(body, F, by = nothing; otherwise = nothing, keywords...)
    in_scope(scope) = body(pose(scope, F, by; keywords...))
    refusing(() -> counted(() -> scoped(scope -> adapted(in_scope, scope)), otherwise))
end

function pose(scope::Scope, F, by; order, ring = nothing, modulo = [], relations = [],
              module_order = :term_first, options...)
    theirs = ring === nothing ? ring_of((F, by, modulo, relations)) : ring
    theirs === nothing &&
        throw(ArgumentError("no polynomial tells the ring: pass it with the keyword `ring`"))
    rings = bridge(theirs, order_for(F, order))
    generators, below, Q = generators_of(F), generators_of(relations), generators_of(modulo)
    is_ideal_object(F) && !isempty(Q) &&
        throw(ArgumentError("`modulo` goes with a vector of generators, not with an ideal"))
    append!(Q, ring_relations(rings))
    vector = first_vector(Any[generators; below])
    subject = if vector === nothing
        isempty(below) || throw(ArgumentError("`relations` goes with vectors; an ideal takes `modulo`"))
        send_ideal(scope, rings, generators, Q)
    else
        rank = length(entries_of(vector))
        M, N = (send_module(scope, rings, V, Q, rank, module_order) for V in (generators, below))
        isempty(below) ? M :
            own!(scope, :nondeg_module_free, @call nondeg_module_modulo(M::Handle, N::Handle)::Handle)
    end
    Problem(scope, rings, F, vector, subject, options)
end

function first_vector(generators::Vector{Any})
    index = findfirst(v -> entries_of(v) !== nothing, generators)
    index === nothing ? nothing : generators[index]
end

function send_ideal(scope::Scope, rings::Bridge, generators::Vector{Any}, Q = Any[])
    ideal = send(scope, rings.ours, Polynomial[to_ours(rings, f) for f in generators])
    isempty(Q) && return ideal
    relations = send_ideal(scope, rings, Q)
    own!(scope, :nondeg_ideal_free, @call nondeg_ideal_modulo(ideal::Handle, relations::Handle)::Handle)
end

function send_module(scope::Scope, rings::Bridge, vectors::Vector{Any}, Q, rank::Int, order)
    order in MODULE_ORDERS || throw(ArgumentError(
        "unknown module order $(repr(order)): expected :term_first or :position_first"))
    entries = Any[]
    for vector in vectors
        next = entries_of(vector)
        next !== nothing && length(next) == rank ||
            throw(ArgumentError("expected a vector of $rank entries, not $vector"))
        append!(entries, next)
    end
    sent, code = send_ideal(scope, rings, entries, Q), findfirst(==(order), MODULE_ORDERS) - 1
    own!(scope, :nondeg_module_free,
         @call nondeg_module_new(sent::Handle, rank::Csize_t, code::Cint)::Handle)
end

# The ideal to divide by. `nothing` stands for that of all the variables.
send_divisor(problem::Problem, by) = send_ideal(problem.scope, problem.rings, generators_of(by))

function send_divisor(problem::Problem, ::Nothing)
    ring = send(problem.scope, problem.rings.ours)
    own!(problem.scope, :nondeg_ideal_free, @call nondeg_ideal_of_variables(ring::Handle)::Handle)
end

# `job` takes the handles of the subject and of the options, and returns one like the subject.
function answer(job, problem::Problem)
    scope, destructor = problem.scope, is_module(problem) ? :nondeg_module_free : :nondeg_ideal_free
    result = with_options(scope; problem.options...) do settings
        own!(scope, destructor, job(problem.subject, settings))
    end
    is_module(problem) ? their_module(scope, problem, result) : their_ideal(scope, problem, result)
end

function their_polynomials(scope::Scope, rings::Bridge, ideal::Handle)
    to_theirs(rings, receive_ideal(scope, rings.ours, ideal))
end

function their_ideal(scope::Scope, problem::Problem, ideal::Handle)
    note = @call nondeg_ideal_note(ideal::Handle)::Handle
    note == C_NULL || @warn take_string(scope, note) _file = nothing _module = nothing
    result = ideal_like(problem.given, their_polynomials(scope, problem.rings, ideal))
    noting_proof(result, :nondeg_ideal_is_proved, ideal)
end

function their_module(scope::Scope, problem::Problem, submodule::Handle)
    ideal = own!(scope, :nondeg_ideal_free, @call nondeg_module_entries(submodule::Handle)::Handle)
    entries = their_polynomials(scope, problem.rings, ideal)
    rank, like = length(entries_of(problem.vector)), problem.vector
    result = [vector_like(like, entries[last-rank+1:last]) for last in rank:rank:length(entries)]
    noting_proof(result, :nondeg_module_is_proved, submodule)
end

require_ideal(problem::Problem, job) =
    is_module(problem) && decline("$job of a module", "it is defined for ideals")
