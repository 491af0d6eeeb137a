double Fill(ConstraintGraph graph, Variable x)
{
    // Comparing the indexes counts each pair once.
    bool NeedsEdge(Variable a, Variable b) => a.Index < b.Index && !graph.AreNeighbours(a, b);

    var around = graph.Neighbours(x);
    return around.Sum(a => around.Count(b => NeedsEdge(a, b)));
}

EliminationExercises.Fill.Check(Fill)
