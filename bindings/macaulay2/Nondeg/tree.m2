-- The sGB tree.

shimNewTree = foreignFunction(shim, "shim_new_tree", voidstar, {voidstar, voidstar})
shimInsert = foreignFunction(shim, "shim_insert", voidstar, {voidstar, int, int64, voidstar})
shimShape = foreignFunction(shim, "shim_shape", voidstar, {voidstar, int64})

SGBTree = new Type of MutableHashTable
SGBTree.synonym = "sGB tree"

sgbTree = method(TypicalValue => SGBTree)
sgbTree Ring := R -> (
    (ringWords, keepsOrder) := describeRing(R, null);
    cell := value getMemory(8, Atomic => true);
    checked shimNewTree(cell, toArray ringWords);
    new SGBTree from {"ring" => R, "words" => ringWords, "keeps order" => keepsOrder, "cell" => cell})

ring SGBTree := T -> T#"ring"
length SGBTree := T -> integerAt(checked shimShape(T#"cell", -1), nodeField)
net SGBTree := T -> "sGB tree with " | toString length T | if length T == 1 then " node" else " nodes"

findNode = (T, node) -> (
    if instance(node, ZZ) and 0 <= node and node < length T then node
    else error("nondeg: unknown node ", toString node, ": the tree has ", toString length T,
        " nodes, numbered from 0"))

parentNode = method()
parentNode(SGBTree, ZZ) := (T, node) -> (
    above := integerAt(checked shimShape(T#"cell", findNode(T, node)), nodeField);
    if above >= 0 then above)

insertNode = method(Options => {Below => null, Above => null}, TypicalValue => ZZ)
insertNode(SGBTree, Number) := o -> (T, c) -> insertNode(T, promote(c, ring T), o)
insertNode(SGBTree, RingElement) := o -> (T, f) -> (
    if ring f =!= ring T then error "nondeg: the polynomial belongs to another ring than the tree";
    if o.Below =!= null and o.Above =!= null then error "nondeg: expected Below or Above, not both";
    (place, neighbour) := if o.Below =!= null then (1, findNode(T, o.Below))
        else if o.Above =!= null then (2, findNode(T, o.Above))
        else (0, -1);
    words := toArray join(T#"words", generatorWords {f});
    integerAt(checked shimInsert(T#"cell", place, neighbour, words), nodeField))

atNode = (job, T, node, o) -> request(job, ring T, T#"words", T#"cell", {findNode(T, node)}, o)

getBasis = method(Options => callOptions, TypicalValue => GroebnerBasis)
getBasis(SGBTree, ZZ) := o -> (T, node) -> gb toIdeal(atNode("basis", T, node, o), T#"keeps order")

getSyzygy = method(Options => callOptions)
getSyzygy(SGBTree, ZZ) := o -> (T, node) -> (
    row := atNode("syzygy", T, node, o);
    if numcols row > 0 then row_(0, 0))
