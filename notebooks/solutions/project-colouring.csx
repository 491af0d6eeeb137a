object Colour(ColouringChallenge graph)
{
    // Ask for any colouring with so many colours. This aims at a pass: lower the number while it succeeds.
    var tabu = new LocalSearch { Moves = MoveRule.Tabu(10), Budget = new Budget { Steps = 20_000 } };
    return tabu.Find(graph.Model(colours: graph.Pass));
}

BetterModelExercises.ColouringProject.Check([.. Challenges.Graphs.Select(Colour)])
