object Schedule(JobShopChallenge shop)
{
    // This stops at a pass. With a lower target and more steps, it goes on.
    var search = new LargeNeighbourhoodSearch
    {
        From = shop.BaselineSolution(),
        Neighbourhood = Neighbourhood.Window(130),
        NodesPerRound = 5000,
        Target = shop.Pass,
        Budget = new Budget { Steps = 100 },
        Seed = 1,
    };
    return search.Solve(shop.Model());
}

BetterModelExercises.JobShopProject.Check([.. Challenges.Shops.Select(Schedule)])
