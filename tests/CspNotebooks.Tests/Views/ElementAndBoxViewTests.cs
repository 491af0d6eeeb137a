namespace CspNotebooks.Tests;

public class ElementAndBoxViewTests
{
    [Fact]
    public void The_links_end_as_the_positions_that_are_in_a_solution_by_ascending_value()
    {
        var random = new Random(1);
        for (int model = 0; model < 100; model++)
        {
            int[] items = [.. Enumerable.Range(0, 6).Select(_ => random.Next(-3, 6))];
            string element = $"element(I, [{string.Join(", ", items)}], V)";
            string holes = $"I != {random.Next(1, 7)}, V != {items[random.Next(6)]}";
            Problem problem = Problem.Parse($"I :: 1..7, V :: -2..6, {element}, {holes}");
            Propagation left = Inference.Engine.Propagate(problem);

            var positions = new GenerateAndTest().Enumerate(problem).Select(solution => (int)solution["I"]);
            int[] expected = [.. positions.OrderBy(position => items[position - 1])];
            Assert.Equal(expected, left.Events.OfType<ItemsLinked>().Last().Linked);
            Assert.Contains("by value", Show.Stepper(left).ToHtml());
        }
    }

    [Fact]
    public void The_stepper_says_why_each_item_is_unlinked()
    {
        var problem = Problem.Parse("I :: [1, 3, 4], V :: 1..7, element(I, [2, 3, 8, 5], V)");
        string told = $"{Show.Stepper(Inference.Engine.Propagate(problem))}";

        Assert.Contains("I cannot be 2, so item 2, which is 3, is unlinked.", told);
        Assert.Contains("V cannot be 8, so item 3 is unlinked, and I loses 3.", told);
        Assert.Contains("lead through 2 and 5, so V loses 1, 3, 4, 6 and 7.", told);
    }

    [Fact]
    public void What_an_assignment_wakes_is_not_put_down_to_the_run_before_it()
    {
        var problem = Problem.Parse("X, Y, Z :: 1..3, X <= Z, Y <= Z");
        Propagation left = Inference.Engine.Propagate(problem, ("Z", 2));

        Assert.DoesNotContain("removes nothing; that wakes", $"{Show.Stepper(left)}");
        Assert.Equal(2, left.Events.SkipWhile(happened => happened is not Assigned).OfType<Woken>().Count());
    }

    [Fact]
    public void Symbols_are_linked_by_name_even_if_the_value_never_had_them()
    {
        var problem = Problem.Parse("I :: 1..3, V :: [red, blue], W :: [green], element(I, [red, green, blue], V)");
        View stepper = Show.Stepper(Inference.Engine.Propagate(problem));

        Assert.Contains("V cannot be green", $"{stepper}");
        Assert.Contains("<text>green</text>", stepper.ToHtml());
    }

    [Fact]
    public void A_long_list_is_not_told_item_by_item()
    {
        var problem = Problem.Parse(
            $"I :: 1..50, V :: 1..3, element(I, [{string.Join(", ", Enumerable.Range(1, 50))}], V)"
        );

        Assert.Empty(Inference.Engine.Propagate(problem).Events.OfType<ItemsLinked>());
    }

    [Fact]
    public void A_piece_is_placed_from_the_lower_left_corner_of_its_box()
    {
        View box = Show.Box(4, 2, [(1, 0, 2, 1)]);

        Assert.Contains("M60 60H180v60H60z", box.ToHtml());
        Assert.Contains("1: 2 × 1 at (1, 0)", $"{box}");
        Assert.Throws<ModelException>(() => Show.Box(0, 2, []));
    }
}
