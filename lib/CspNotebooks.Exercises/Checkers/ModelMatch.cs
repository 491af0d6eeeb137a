namespace CspNotebooks.Exercises;

/// <summary>
/// A student's model beside its story. Only the story's variables are compared, so helpers may be added.
/// </summary>
internal sealed class ModelMatch
{
    /// <summary>A model that takes more nodes prunes next to nothing, or has helpers that vary freely.</summary>
    private static readonly AutoSolver Impatient = new() { Budget = new Budget { Nodes = 50_000 } };

    public ModelMatch(Problem answer, Story story)
    {
        Answer = answer;
        Story = story;
        Variables = [.. story.Variables.Select(Counterpart)];

        Variable Counterpart(Variable variable) =>
            Names.Variable(answer, variable.Name)
            ?? throw new UnreadableAnswerException(
                $"Your model has no {variable}. The checker needs variables named "
                    + $"{Prose.List(story.Variables, most: 12)}."
            );
    }

    public Problem Answer { get; }

    public Story Story { get; }

    /// <summary>The answer's variables that stand for the story's, in the story's order.</summary>
    public Variable[] Variables { get; }

    public int Count => Story.Solutions.Length;

    /// <summary>False if the model could not be searched, and was tried on near misses alone.</summary>
    public bool IsProved { get; private set; } = true;

    public void CompareSolutions()
    {
        if (Intruder(Answer, out bool searchedAll) is { } intruder)
        {
            throw new WrongAnswerException(intruder);
        }

        foreach (int[] solution in Story.Solutions)
        {
            if (Objection(solution) is { } objection)
            {
                // The only solution is the answer to the puzzle, and is not given away.
                string subject = Count == 1 ? "One choice of values" : Story.Describe(solution);
                throw new WrongAnswerException(
                    $"{subject} keeps every rule, but your model rejects it, because of {objection}."
                );
            }
        }

        if (!searchedAll)
        {
            IsProved = Story.IsSmall;
            if (Story.Misses().FirstOrDefault(world => Objection(world) is null) is { } miss)
            {
                throw new WrongAnswerException(Allows(Story.Describe(miss), Story.BrokenRule(miss)!));
            }
        }
    }

    /// <summary>Tells of a solution that breaks the story's rules, in a model over the answer's variables.</summary>
    public string? Intruder(Problem model, out bool searchedAll)
    {
        searchedAll = true;
        try
        {
            return Impatient.Enumerate(model).Select(Fault).FirstOrDefault(fault => fault is not null);
        }
        catch (SearchStoppedException stop) when (stop.Reason == StopReason.Nodes)
        {
            searchedAll = false;
            return null;
        }
    }

    /// <summary>The story's world of a solution that has passed the comparison.</summary>
    public int[] WorldOf(Solution solution) =>
        [.. Story.Variables.Select(x => CodeIn(x, solution[Variables[x.Index]]) ?? 0)];

    /// <summary>A world of the story as one of the answer. Null if a variable's domain lacks its value.</summary>
    public int[]? CodesOf(int[] world, out Variable? tooNarrow)
    {
        int[] codes = new int[Answer.Variables.Count];
        foreach (var (theirs, yours) in Story.Variables.Zip(Variables))
        {
            if (CodeIn(yours, theirs.ValueOf(world[theirs.Index])) is not int code)
            {
                tooNarrow = yours;
                return null;
            }

            codes[yours.Index] = code;
        }

        tooNarrow = null;
        return codes;
    }

    public static string Allows(string values, string rule) =>
        $"Your model allows {values}, which breaks this rule: {rule}.";

    /// <summary>A boolean may stand for 0 and 1, and a symbol may differ in its letter case.</summary>
    private static int? CodeIn(Variable variable, Value value) =>
        variable.Domain.Find(value)
        ?? (Names.Value(variable, $"{value}") is { } alike ? variable.Domain.Find(alike) : null);

    private string? Fault(Solution solution)
    {
        Variable? outside = Story.Variables.FirstOrDefault(x => CodeIn(x, solution[Variables[x.Index]]) is null);
        string? rule = outside is null ? Story.BrokenRule(WorldOf(solution)) : $"{outside} lies in {outside.Domain}";
        return rule is null ? null : Allows(Prose.Commas(Variables.Select(x => $"{x} = {solution[x]}")), rule);
    }

    /// <summary>What in the answer rejects a world of the story. Null if nothing does.</summary>
    public string? Objection(int[] world)
    {
        if (CodesOf(world, out Variable? tooNarrow) is not { } codes)
        {
            return $"the domain of {tooNarrow}";
        }

        var testable = Answer.Requirements.Where(constraint => constraint.Scope.All(Variables.Contains));
        if (testable.FirstOrDefault(constraint => !constraint.Holds(codes)) is { } broken)
        {
            return $"{broken}";
        }

        Variable[] helpers = [.. Answer.Variables.Except(Variables)];
        return helpers is [] || HelpersFit(codes) ? null : $"the domains or constraints of {Prose.List(helpers)}";
    }

    private bool HelpersFit(int[] codes)
    {
        Problem pinned = Models.With(Answer, Answer.Requirements);
        foreach (Variable variable in Variables)
        {
            pinned.Require(variable == Term.Of(variable.ValueOf(codes[variable.Index])));
        }

        return Models.Judge.Enumerate(pinned).Any();
    }
}
