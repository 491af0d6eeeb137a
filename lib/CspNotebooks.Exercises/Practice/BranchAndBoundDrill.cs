using System.Text.RegularExpressions;
using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Asks for the lower bounds of the branches B = 1, 2 and 3 below A = 2, and which of them are cut.</summary>
internal static partial class BranchAndBoundDrill
{
    private const string Example = "7 keep, 12 cut, 9 keep";

    /// <summary>A bound and a decision, as in "7 keep", "7 (cut)" or "7: not cut".</summary>
    [GeneratedRegex(@"(?<bound>-?\d+([.,]\d+)?)[\s,:(→]*((?<cut>cut)|keep|kept|not\s+cut)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Decision { get; }

    public static Drill? Attempt(SeededRandom random)
    {
        string model = Model(random);
        Problem problem = Problem.Parse(model);
        CostTable[] tables = [.. problem.Costs.Select(cost => cost.ToTable())];
        CostTable total = tables.Aggregate((sum, table) => sum + table);

        // The search has finished with A = 1.
        double best = Least(total, a: 1, b: null);
        Branch[] branches = [.. Enumerable.Range(1, 3).Select(b => BranchOf(tables, b, best))];

        bool hasATie = branches.Any(branch => branch.Bound == best);
        bool keepsOne = branches.Any(branch => !branch.IsCut);
        bool lastTableCounts = branches[0].Shares[^1] > 0;
        bool bestStands = Least(total, a: 2, b: 1) >= best && Least(total, a: 2, b: 2) >= best;
        if (!hasATie || !keepsOne || !lastTableCounts || !bestStands)
        {
            return null;
        }

        return new Drill(
            Model: model,
            Question: "Each row ends with its cost. Branch and bound has finished with A = 1, "
                + $"and its best solution costs {Prose.Real(best)}. Now A = 2, and it tries B = 1, 2 and 3. "
                + "The bound takes each table at its cheapest row that is still possible. "
                + "What is the bound of each of the three branches, and is it kept or cut?",
            Example: Example,
            Hint: "In each table, cross out the rows that disagree with A and B. Add up the four least costs left.",
            Answer: string.Join(", ", branches.Select(branch => $"{Prose.Real(branch.Bound)} {branch.Fate}")),
            Check: answer => Check(answer, branches),
            Steps:
            [
                $"Take the tables in turn: {Prose.List(problem.Costs)}. A and B do not affect the last.",
                .. branches.Select(Explain),
            ],
            Picture: Show.SideBySide([.. tables])
        );
    }

    /// <summary>Four tables in a cycle, of which the last has neither A nor B.</summary>
    private static string Model(SeededRandom random)
    {
        string[] lines =
        [
            "A :: 1..2, B :: 1..3, C, D :: 1..2",
            Table("A, B", 2, 3),
            Table("A, D", 2, 2),
            Table("B, C", 3, 2),
            Table("C, D", 2, 2),
        ];
        return string.Join('\n', lines);

        string Table(string scope, int firstValues, int secondValues)
        {
            var rows =
                from first in Enumerable.Range(1, firstValues)
                from second in Enumerable.Range(1, secondValues)
                select $"[{first}, {second}, {random.Next(7)}]";
            return $"cost([{scope}], {RandomModels.List(rows)})";
        }
    }

    private static Branch BranchOf(CostTable[] tables, int b, double best) =>
        new(b, [.. tables.Select(table => Least(table, a: 2, b))], best);

    /// <summary>The cheapest row that agrees with A and, if it has a value, with B.</summary>
    private static double Least(CostTable table, int a, int? b)
    {
        return table.Rows.Where(row => table.Scope.Zip(row.Tuple).All(Agrees)).Min(row => row.Cost);

        bool Agrees((Variable Variable, Value Value) cell) =>
            cell.Variable.Name switch
            {
                "A" => cell.Value == a,
                "B" => b is null || cell.Value == b.Value,
                _ => true,
            };
    }

    private static string Explain(Branch branch)
    {
        string sum = string.Join(" + ", branch.Shares.Select(share => Prose.Real(share)));
        string best = Prose.Real(branch.Best);
        string decision = branch.IsCut
            ? $"Nothing below can cost less than {best}, so the branch is cut."
            : $"Something below might cost less than {best}, so the branch is kept.";
        return $"With B = {branch.B}, the bound is {sum} = {Prose.Real(branch.Bound)}. {decision}";
    }

    private static string Check(string answer, Branch[] branches)
    {
        MatchCollection given = Decision.Matches(Pasted.Gist(answer));
        if (given.Count != branches.Length)
        {
            throw new UnreadableAnswerException(
                $"For B = 1, 2 and 3 in turn, give the bound and then keep or cut, as in {Example}."
            );
        }

        foreach (var (branch, match) in branches.Zip(given))
        {
            CheckBound(NumberReader.Number(match.Groups["bound"].Value), branch);
            CheckDecision(match.Groups["cut"].Success, branch);
        }

        return "A branch that is kept may still hold nothing better: the bound only says that it might.";
    }

    private static void CheckBound(double given, Branch branch)
    {
        if (given == branch.Bound)
        {
            return;
        }

        string where = $"With B = {branch.B}, {Prose.Real(given)} is too";
        Unless(
            given < branch.Bound,
            $"{where} high. Take each table at its own cheapest row, even if two of them disagree on C or D."
        );
        Unless(
            given != branch.Bound - branch.Shares[^1],
            $"{where} low. The table on C and D counts too, though neither has a value yet."
        );
        throw new WrongAnswerException(
            $"{where} low. Add up all four tables, and use only rows that agree with A = 2 and B = {branch.B}."
        );
    }

    private static void CheckDecision(bool cuts, Branch branch)
    {
        if (cuts == branch.IsCut)
        {
            return;
        }

        string opening = $"With B = {branch.B} your bound is right, but";
        string best = Prose.Real(branch.Best);
        Unless(!cuts, $"{opening} it is below {best}. A cut there could lose a better solution.");
        throw new WrongAnswerException($"{opening} nothing below can cost less than {best}. A tie is no improvement.");
    }

    /// <summary>A value of B, with what each table adds to its bound, and the cost to beat.</summary>
    private sealed record Branch(int B, double[] Shares, double Best)
    {
        public double Bound => Shares.Sum();

        public bool IsCut => Bound >= Best;

        public string Fate => IsCut ? "cut" : "keep";
    }
}
