var myProduct = Problem.Parse("""
    A :: -2..3
    B :: -1..4
    P :: 2..7
    A * B = P
    """);

ConsistencyExercises.ProductModel.Check(myProduct)
