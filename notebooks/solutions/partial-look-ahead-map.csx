PropagationExercises.PartialLookAheadMap.Check("X3 :: [blue], X4 :: [green], X5 :: [green, blue]")
