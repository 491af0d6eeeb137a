Move? MyMinConflicts(Walk walk)
{
    var x = walk.Conflicted[walk.Random.Next(walk.Conflicted.Count)];

    // MinBy takes the first of the best values, so shuffling them breaks ties at random.
    var shuffled = walk.Values(x).OrderBy(_ => walk.Random.NextDouble());
    int best = shuffled.MinBy(value => walk.Delta(x, value));
    return new Move(x, best);
}

LocalSearchExercises.MinConflicts.Check(MyMinConflicts)
