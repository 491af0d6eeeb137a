// Starters × main courses × desserts × coffee or none.
ModellingExercises.Worlds.Check(3 * 5 * 4 * 2)
