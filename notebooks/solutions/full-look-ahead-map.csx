PropagationExercises.FullLookAheadMap.Check("X3 :: [blue], X4 :: [green], X5 :: [blue]")
