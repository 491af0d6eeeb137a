using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Each level of propagation against its definition.</summary>
public class LevelTests
{
    [Theory]
    [InlineData("node")]
    [InlineData("fc")]
    [InlineData("pla")]
    [InlineData("fla")]
    [InlineData("ac3")]
    [InlineData("gac")]
    [InlineData("bounds")]
    [InlineData("path")]
    public void A_level_leaves_exactly_what_its_definition_leaves(string level)
    {
        foreach (var (seed, model) in RandomModel.Mixed(general: 900, binary: 400).Index())
        {
            if (model.Domains.Any(domain => domain.Length == 0))
            {
                continue;
            }

            var random = new Random(seed);
            int count = random.Next(4);
            var assigned = random.Shuffled(Enumerable.Range(0, model.Domains.Length)).Take(count);
            (int X, int Value)[] steps = [.. assigned.Select(x => (x, random.Pick(model.Domains[x])))];

            List<int>[] expected = new LevelDefinition(model).Leaves(level, steps);
            var assignments = steps.Select(step => ($"V{step.X}", (Value)step.Value));
            Propagation got = Catalogue.Levels[level].Propagate(model.Problem, assignments);

            model.AssertSame(
                expected is null ? ["failed"] : expected.Select(RandomModel.List),
                got.Failed ? ["failed"] : model.Problem.Variables.Select(x => RandomModel.List(got[x])),
                $"{level} after {RandomModel.List(steps)}"
            );
        }
    }
}
