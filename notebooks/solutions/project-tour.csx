object Travel(TourChallenge map)
{
    // Iterated local search: shake the best tour by a move that 2-opt cannot undo, and descend again.
    // More rounds give shorter tours.
    Problem problem = map.Model();
    var random = new SeededRandom(1);
    int[] best = map.Cities.TourOf(map.BaselineSolution());
    for (int round = 0; round < 30; round++)
    {
        int[] cuts = [.. Enumerable.Range(0, 3).Select(_ => random.Next(best.Length)).Order()];
        int[] shaken = [.. best[..cuts[0]], .. best[cuts[1]..cuts[2]], .. best[cuts[0]..cuts[1]], .. best[cuts[2]..]];
        Result descent = new TourSearch { From = shaken }.Solve(problem);
        if (descent.Objective < map.Cities.Length(best))
        {
            best = map.Cities.TourOf(descent.Solution);
        }
    }

    return best;
}

BetterModelExercises.TourProject.Check([.. Challenges.Tours.Select(Travel)])
