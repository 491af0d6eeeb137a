ConsistencyExercises.ProductGac.Check("A :: [-2, 1, 2, 3], B :: [-1, 1, 2, 3, 4], P :: [2, 3, 4, 6]")
