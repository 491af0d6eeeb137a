using CspNotebooks.Exercises;
using static CspNotebooks.Tests.Samples;

namespace CspNotebooks.Tests;

/// <summary>Answers to lecture C's product exercise, in notebook 05.</summary>
internal static class ProductSamples
{
    private const string Domains = "A :: -2..3, B :: -1..4, P :: 2..7";

    public static IEnumerable<Samples> All()
    {
        yield return For(ConsistencyExercises.ProductModel)
            .RightText($"{Domains}, P - B * A = 0", "9 solutions")
            .WrongText($"{Domains}, A * B != P", "P is the product of A and B")
            .WrongText("A :: 1..3, B :: -1..4, P :: 2..7, A * B = P", "the domain of A")
            .UnreadableText("A :: -2..3, B :: -1..4, A * B > 1", "has no P");

        yield return For(ConsistencyExercises.ProductGac)
            .Right("P ∈ {2..4, 6}, A ∈ {-2, 1..3}, B ∈ {-1, 1..4}")
            .Wrong("A :: 1..3, B :: 1..4, P :: [2, 3, 4, 6]", "You removed -2 from A")
            .Wrong("A :: [-2, -1, 1, 2, 3], B :: [-1, 1, 2, 3, 4], P :: [2, 3, 4, 6]", "You kept -1 for A");

        yield return For(ConsistencyExercises.ProductBounds)
            .Right("A ∈ {-2, -1, 0, 1, 2, 3}, B ∈ {-1..4}, P ∈ {2..6}")
            .Wrong(Domains, "You kept 7 for P")
            .Wrong("A :: -2..3, B :: -1..4, P :: [2, 3, 4, 6]", "You removed 5 from P");
    }
}
