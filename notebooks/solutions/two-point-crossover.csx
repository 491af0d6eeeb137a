IEnumerable<bool> TwoPoint(int n, SeededRandom random)
{
    int first = random.Next(n);
    int last = first + random.Next(n - first);
    return Enumerable.Range(0, n).Select(i => first <= i && i <= last);
}

PopulationExercises.TwoPoint.Check(TwoPoint)
