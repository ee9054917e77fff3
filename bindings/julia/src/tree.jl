# The sGB tree.

"""
    SGBTree(ring; order = :ring)

An empty sGB tree: a rooted tree of polynomials whose branches share their ancestors' work. Nodes
are numbered from 1, and `length` counts them. The garbage collector frees the tree; `finalize` does
it at once. See [`insert_node!`](@ref), [`get_basis`](@ref) and [`get_syzygy!`](@ref).
"""
mutable struct SGBTree
    rings::Bridge
    handle::Handle

    function SGBTree(ring; order = :ring)
        rings = refusing(() -> adapted(tree_bridge, ring, order))
        handle = scoped(scope -> @call nondeg_tree_new(send(scope, rings.ours)::Handle)::Handle)
        finalizer(new(rings, handle)) do tree
            free(:nondeg_tree_free, tree.handle)
            tree.handle = C_NULL
        end
    end
end

function tree_bridge(ring, order)
    rings = bridge(ring, order)
    isempty(ring_relations(rings)) || decline("a tree over a quotient ring", "it is $ring")
    rings
end

# Passing the tree itself to C keeps it alive during the call. A deserialized one is null too.
function Base.unsafe_convert(::Type{Handle}, tree::SGBTree)
    tree.handle == C_NULL && throw(ArgumentError("the tree was freed, or comes from another process"))
    tree.handle
end

Base.deepcopy_internal(::SGBTree, ::IdDict) = throw(ArgumentError("an SGBTree cannot be copied"))
Base.length(tree::SGBTree) = Int(@call nondeg_tree_node_count(tree::Handle)::Csize_t)

function Base.show(io::IO, tree::SGBTree)
    tree.handle == C_NULL && return print(io, "freed sGB tree")
    print(io, "sGB tree with ", length(tree), length(tree) == 1 ? " node" : " nodes")
    print(io, " in ", tree.rings.theirs)
end

function find_node(tree::SGBTree, node::Integer)
    1 <= node <= length(tree) && return Int64(node - 1)
    message = "unknown node $node: the tree has $(length(tree)) nodes, numbered from 1"
    throw(NondegError(:unknown_node, message))
end

"""
    insert_node!(tree, f; below, above) -> node

Adds a node that holds `f`: a leaf `below` a node, a node on the edge just `above` a node, or by
default the root. Nothing is computed.
"""
function insert_node!(tree::SGBTree, f; below = nothing, above = nothing)
    below === nothing || above === nothing || throw(ArgumentError("give `below` or `above`, not both"))
    position, neighbour = below !== nothing ? (1, find_node(tree, below)) :
                          above !== nothing ? (2, find_node(tree, above)) : (0, -1)
    scoped() do scope
        sent = send(scope, adapted(to_ours, tree.rings, f), tree.rings.ours)
        1 + @call nondeg_tree_insert(tree::Handle, sent::Handle, position::Cint, neighbour::Int64)::Int64
    end
end

"""
    parent(tree::SGBTree, node)

The node just above `node`, or `nothing` for the root.
"""
function Base.parent(tree::SGBTree, node::Integer)
    above = @call nondeg_tree_parent(tree::Handle, find_node(tree, node)::Int64)::Int64
    above < 0 ? nothing : above + 1
end

function at_node(scope::Scope, job::Symbol, destructor::Symbol, tree::SGBTree, node; options...)
    index = find_node(tree, node)
    with_options(scope; options...) do settings
        own!(scope, destructor, @call $job(tree::Handle, index::Int64, settings::Handle)::Handle)
    end
end

"""
    get_basis(tree, node; options...)

The reduced Gröbner basis of the polynomials of `node` and its ancestors. The options are those of
[`nondegenerate_locus`](@ref), without `order` and `ring`.
"""
function get_basis(tree::SGBTree, node::Integer; options...)
    scoped() do scope
        basis = at_node(scope, :nondeg_tree_basis, :nondeg_ideal_free, tree, node; options...)
        result = adapted(to_theirs, tree.rings, receive_ideal(scope, tree.rings.ours, basis))
        noting_proof(result, :nondeg_ideal_is_proved, basis)
    end
end

"""
    get_syzygy!(tree, node; options...)

A new element of I : f, where `node` holds f and its ancestors generate I. It is `nothing` exactly
when I and the earlier answers generate I : f; after an insertion above `node` there may be more.
"""
function get_syzygy!(tree::SGBTree, node::Integer; options...)
    scoped() do scope
        syzygy = at_node(scope, :nondeg_tree_syzygy, :nondeg_polynomial_free, tree, node; options...)
        syzygy == C_NULL && return nothing
        only(adapted(to_theirs, tree.rings, [receive_polynomial(scope, tree.rings.ours, syzygy)]))
    end
end
