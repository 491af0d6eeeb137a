using System.Numerics;
using CspNotebooks.Formats;

namespace CspNotebooks.Exercises;

/// <summary>Checkers for "what will happen?".</summary>
internal static class Predictions
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>Compares a number. A wrong one that a common slip would give gets that slip's explanation.</summary>
    public static void Number(
        BigInteger answer,
        BigInteger right,
        string otherwise,
        params (BigInteger Wrong, string Why)[] slips
    )
    {
        if (answer == right)
        {
            return;
        }

        string? slip = slips.FirstOrDefault(known => known.Wrong == answer).Why;
        string direction = answer < right ? "few" : "many";
        throw new WrongAnswerException(slip ?? $"{Prose.Number(answer)} is too {direction}. {otherwise}");
    }

    /// <summary>
    /// Compares domains, written as in a model (<c>X :: [1, 2]</c>), with those of the unassigned variables after a
    /// propagation.
    /// </summary>
    public static string Domains(string answer, Propagation right)
    {
        Problem written = Problem.Parse(answer);
        foreach (Variable variable in Unassigned(right))
        {
            if (written.Find(variable.Name) is not { } given)
            {
                string example = $"{variable} :: [{string.Join(", ", variable.Domain.Take(2))}]";
                throw new WrongAnswerException($"Give the domain of {variable} too, in the form {example}.");
            }

            CompareDomain(variable, given.Domain, right);
        }

        return "Those are exactly the domains that are left.";
    }

    public static IEnumerable<Variable> Unassigned(Propagation propagation) =>
        propagation.Problem.Variables.Except(propagation.Assignments.Select(step => step.Variable));

    /// <summary>Reads "A = 1, B = red" against a problem.</summary>
    public static (Variable Variable, Value Value)[] Assignments(string answer, Problem problem) =>
        [.. answer.Split([',', ';', '\n'], Tidy).Select(text => Assignment(text, problem))];

    /// <summary>Reads "A B C" or "A, B, C" as variables of a problem.</summary>
    public static Variable[] Variables(string answer, Problem problem) =>
        [.. answer.Split([',', ';', ' ', '\n', '{', '}'], Tidy).Select(name => problem[name])];

    private static (Variable Variable, Value Value) Assignment(string text, Problem problem)
    {
        if (text.Split('=', StringSplitOptions.TrimEntries) is not [var name, var written])
        {
            throw new WrongAnswerException($"'{text}' is not of the form X = value.");
        }

        Variable variable = problem[name];
        Value[] matches = [.. variable.Domain.Where(value => $"{value}" == written)];
        if (matches.Length != 1)
        {
            throw new WrongAnswerException($"{written} is not a value of {name}, whose domain is {variable.Domain}.");
        }

        return (variable, matches[0]);
    }

    private static void CompareDomain(Variable variable, Domain kept, Propagation right)
    {
        Domain left = right[variable];
        foreach (Value value in kept)
        {
            if (!left.Contains(value))
            {
                string reason = WhyPruned(variable, value, right);
                throw new WrongAnswerException($"You kept {value} for {variable}, but {reason}.");
            }
        }

        foreach (Value value in left)
        {
            if (!kept.Contains(value))
            {
                string reason = WhyKept(variable, value, right);
                throw new WrongAnswerException(
                    $"You removed {value} from {variable}, but this level keeps it: {reason}."
                );
            }
        }
    }

    private static string WhyPruned(Variable variable, Value value, Propagation right)
    {
        Pruned? pruned = right
            .Events.OfType<Pruned>()
            .FirstOrDefault(one => one.Variable.Equals(variable) && one.Value == value);
        if (pruned is null)
        {
            return "it was never in that domain";
        }

        string causes = Prose.List(pruned.Causes);
        return pruned switch
        {
            { Against: { } other } when Unassigned(right).Contains(other) =>
                $"no value that {other} has at that moment supports it ({causes})",
            { Against: { } assigned } => $"it cannot go with the value of {assigned} ({causes})",
            { Causes: [{ Scope.Count: > 2 } large] } => $"no values of the other variables satisfy {large} with it",
            _ => $"{causes} rules it out",
        };
    }

    private static string WhyKept(Variable variable, Value value, Propagation right)
    {
        Problem assuming = right.Problem.Copy();
        foreach (var (assigned, chosen) in right.Assignments.Append((variable, value)))
        {
            assuming.Require(assigned == Term.Of(chosen));
        }

        return new AutoSolver().Exists(assuming).Holds == true
            ? "it is even part of a solution"
            : "it is in no solution, but it passes every test that the level makes, "
                + "at the moment when the test is made";
    }
}
