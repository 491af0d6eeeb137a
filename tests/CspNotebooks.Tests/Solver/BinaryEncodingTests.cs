namespace CspNotebooks.Tests;

public class BinaryEncodingTests
{
    private static readonly Backtracking Solver = new() { Inference = Inference.ForwardChecking };

    [Fact]
    public void Hidden_variables_keep_each_solution_once()
    {
        foreach (RandomModel model in RandomModel.Many(150))
        {
            Problem binary = BinaryEncoding.Hidden(model.Problem);
            var decoded = Solver.Enumerate(binary).Select(one => RandomModel.List(one.World[..model.Domains.Length]));

            Assert.All(binary.Constraints, constraint => Assert.InRange(constraint.Scope.Count, 0, 2));
            model.AssertSame(model.Listed, decoded, "hidden variables");
        }
    }

    [Fact]
    public void The_dual_keeps_each_solution_once()
    {
        foreach (RandomModel model in RandomModel.Many(150))
        {
            Problem dual = BinaryEncoding.Dual(model.Problem);
            var decoded = Solver.Enumerate(dual).Select(Decode);

            Assert.All(dual.Constraints, constraint => Assert.Equal(2, constraint.Scope.Count));
            model.AssertSame(model.Listed.Order(), decoded.Order(), "dual");
        }
    }

    [Fact]
    public void A_constraint_with_too_many_tuples_is_refused()
    {
        Problem money = Problems.Cryptarithm("SEND + MORE = MONEY");

        Assert.Contains("tuples to test", Assert.Throws<ModelException>(() => BinaryEncoding.Dual(money)).Message);
    }

    /// <summary>Reads a solution as a student would: (V0, V2) = (1, 3) says that V0 = 1 and V2 = 3.</summary>
    private static string Decode(Solution solution)
    {
        static string[] Items(object tuple) =>
            $"{tuple}".Split(['(', ',', ' ', ')'], StringSplitOptions.RemoveEmptyEntries);

        var pairs = solution.Problem.Variables.SelectMany(x => Items(x).Zip(Items(solution[x])));
        return RandomModel.List(pairs.Distinct().OrderBy(pair => pair.First).Select(pair => pair.Second));
    }
}
