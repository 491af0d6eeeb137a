int[] Untangle(Cities cities, int[] tour)
{
    bool improved = true;
    while (improved)
    {
        improved = false;
        for (int i = 1; i < tour.Length; i++)
        {
            for (int j = i + 1; j < tour.Length; j++)
            {
                int before = tour[i - 1];
                int after = tour[(j + 1) % tour.Length];
                int going = cities.Distance(before, tour[i]) + cities.Distance(tour[j], after);
                int coming = cities.Distance(before, tour[j]) + cities.Distance(tour[i], after);
                if (coming < going)
                {
                    Array.Reverse(tour, i, j - i + 1);
                    improved = true;
                }
            }
        }
    }

    return tour;
}

BetterModelExercises.TwoOpt.Check(Untangle)
