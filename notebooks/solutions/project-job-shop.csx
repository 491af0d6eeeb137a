object Schedule(JobShopChallenge shop)
{
    // This stops at a pass. With a lower target and more steps, it goes on.
    var search = new LargeNeighbourhoodSearch
    {
        From = shop.BaselineSolution(),
        Neighbourhood = Neighbourhood.Window(60),
        NodesPerRound = 3000,
        Target = shop.Pass,
        Budget = new Budget { Steps = 100 },
    };
    return search.Solve(shop.Model());
}

BetterModelExercises.JobShopProject.Check([.. Challenges.Shops.Select(Schedule)])
