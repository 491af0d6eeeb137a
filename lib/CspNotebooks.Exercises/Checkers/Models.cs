using CspNotebooks.Formats;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>
/// The checker for "model this": any model passes whose solutions are the right ones, helper variables or not.
/// </summary>
internal static class Models
{
    /// <summary>A solver whose only limit is the exercise's own.</summary>
    public static AutoSolver Judge { get; } = new() { Budget = Budget.Unlimited };

    /// <summary>A model with no constraint in it counts as not attempted.</summary>
    public static void CheckAttempted(Problem answer)
    {
        if (answer.Constraints.Count == 0)
        {
            throw new NotImplementedException();
        }
    }

    /// <param name="answer">The student's model.</param>
    /// <param name="declarations">The variables that it must have.</param>
    /// <param name="rules">The story's rules, each in words and in the notation.</param>
    /// <returns>How many solutions there are.</returns>
    public static int Same(Problem answer, string declarations, params (string Words, string Notation)[] rules)
    {
        CheckAttempted(answer);
        Problem right = Problem.Parse(string.Join("\n", [declarations, .. rules.Select(rule => rule.Notation)]));
        string[] names = [.. right.Variables.Select(variable => variable.Name)];
        bool hasAllNames = names.All(name => answer.Find(name) is not null);
        Unless(hasAllNames, $"The checker needs variables named {Prose.List(names, most: 12)}.");

        // Solutions are compared by their description, which leaves the student's helper variables out.
        Dictionary<string, Solution> wanted = Judge.Enumerate(right).ToDictionary(Describe);
        HashSet<string> allowed = [];
        foreach (Solution solution in Judge.Enumerate(answer))
        {
            string text = Describe(solution);
            if (!wanted.ContainsKey(text))
            {
                string rule = BrokenRule(solution);
                throw new WrongAnswerException($"Your model allows {text}, which breaks this rule: {rule}.");
            }

            allowed.Add(text);
        }

        foreach (var (text, solution) in wanted)
        {
            if (!allowed.Contains(text))
            {
                string because = WhatRejects(answer, solution) is { } cause ? $", because of {cause}" : "";
                throw new WrongAnswerException($"{text} keeps every rule, but your model rejects it{because}.");
            }
        }

        return wanted.Count;

        string Describe(Solution solution) => string.Join(", ", names.Select(name => $"{name} = {solution[name]}"));

        string BrokenRule(Solution solution)
        {
            if (OutsideItsDomain(right, solution) is { } outside)
            {
                return $"{outside} lies in {outside.Domain}";
            }

            Problem Alone(string notation) => Problem.Parse($"{declarations}\n{notation}");
            return rules.First(rule => WhatRejects(Alone(rule.Notation), solution) is not null).Words;
        }
    }

    /// <summary>What in a problem rejects the like-named values of another problem's solution.</summary>
    private static string? WhatRejects(Problem problem, Solution values)
    {
        if (OutsideItsDomain(problem, values) is { } outside)
        {
            return $"the domain of {outside}";
        }

        bool Holds(Constraint constraint) => constraint.Allows([.. constraint.Scope.Select(x => values[x.Name])]);

        var testable = problem.Constraints.Where(constraint => constraint.Scope.All(x => HasValue(x, values)));
        return testable.FirstOrDefault(constraint => !Holds(constraint))?.ToString();
    }

    private static Variable? OutsideItsDomain(Problem problem, Solution values) =>
        problem.Variables.FirstOrDefault(x => HasValue(x, values) && !x.Domain.Contains(values[x.Name]));

    private static bool HasValue(Variable variable, Solution values) => values.Problem.Find(variable.Name) is not null;
}
