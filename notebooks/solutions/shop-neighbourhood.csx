// Wide enough for several jobs to change places, and narrow enough for a round to finish.
Neighbourhood neighbourhood = Neighbourhood.Window(65);
BetterModelExercises.ShopNeighbourhood.Check(neighbourhood)
