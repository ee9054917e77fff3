-- The sGB tree.

shimNewTree = foreignFunction(shim, "shim_new_tree", voidstar, {voidstar, voidstar})
shimInsert = foreignFunction(shim, "shim_insert", voidstar, {voidstar, int, int64, voidstar})
shimShape = foreignFunction(shim, "shim_shape", voidstar, {voidstar, int64})

SGBTree = new Type of MutableHashTable
SGBTree.synonym = "sGB tree"

sgbTree = method(TypicalValue => SGBTree)
sgbTree Ring := R -> (
    model := modelOf R;
    if model.Cover =!= R then error "nondeg: the ring of a tree must be a polynomial ring right above a field";
    order := workingOrder(model, false);
    cell := value getMemory(8, Atomic => true);
    checked value shimNewTree(cell, toArray ringWords(model, order));
    new SGBTree from {"model" => model, "order" => order, "cell" => cell})

shape = (T, node) -> numberOf checked value shimShape(T#"cell", node)

ring SGBTree := T -> (T#"model").ring
length SGBTree := T -> shape(T, -1)
net SGBTree := T -> "sGB tree with " | toString length T | if length T == 1 then " node" else " nodes"

findNode = (T, node) -> (
    if instance(node, ZZ) and 0 <= node and node < length T then node
    else error("nondeg: unknown node ", toString node, ": the tree has ", toString length T,
        " nodes, numbered from 0"))

parentNode = method()
parentNode(SGBTree, ZZ) := (T, node) -> (
    above := shape(T, findNode(T, node));
    if above >= 0 then above)

insertNode = method(Options => {Below => null, Above => null}, TypicalValue => ZZ)
insertNode(SGBTree, Number) := o -> (T, c) -> insertNode(T, promote(c, ring T), o)
insertNode(SGBTree, RingElement) := o -> (T, f) -> (
    if ring f =!= ring T then error "nondeg: the polynomial belongs to another ring than the tree";
    if o.Below =!= null and o.Above =!= null then error "nondeg: expected Below or Above, not both";
    (place, neighbour) := if o.Below =!= null then (1, findNode(T, o.Below))
        else if o.Above =!= null then (2, findNode(T, o.Above))
        else (0, -1);
    words := toArray join(ringWords(T#"model", T#"order"), idealWords(T#"model", ideal f));
    numberOf checked value shimInsert(T#"cell", place, neighbour, words))

askAt = (name, T, node, o) -> checked callShim(name, T#"model", T#"order", T#"cell", {findNode(T, node)}, o)

rowOf = (T, answer) -> readRow(T#"model", first resultsOf answer)

getBasis = method(Options => callOptions, TypicalValue => GroebnerBasis)
getBasis(SGBTree, ZZ) := o -> (T, node) -> (
    answer := askAt("basis", T, node, o);
    notingProof(answer, gb toIdeal(rowOf(T, answer), T#"order" === (T#"model").NamedOrder)))

getSyzygy = method(Options => callOptions)
getSyzygy(SGBTree, ZZ) := o -> (T, node) -> (
    row := rowOf(T, askAt("syzygy", T, node, o));
    if numcols row > 0 then row_(0, 0))
