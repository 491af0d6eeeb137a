ConsistencyExercises.ProductBounds.Check("A :: -2..3, B :: -1..4, P :: 2..6")
