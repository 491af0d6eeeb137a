namespace CspNotebooks.Formats;

/// <summary>A FlatZinc file as a problem, with the search that it asks for and what to print.</summary>
internal sealed class FlatZincModel
{
    private readonly FlatZincTranslator translator;

    public FlatZincModel(string text, string name)
    {
        var file = new FlatZincParser(text);
        Problem = new Problem(name);
        Outputs = file.Outputs;
        translator = new FlatZincTranslator(Problem);

        Application[] searches = [.. file.Solve.Annotations.SelectMany(Searches)];
        var printed = Outputs.SelectMany(output => output.Values);
        var searched = searches.SelectMany(search => (object[])search.Arguments[0]);
        var disguises = new Disguises(file.Constraints, needed: [.. printed, .. searched]);
        foreach (Unknown x in file.Unknowns.Where(x => !disguises.Contains(x)))
        {
            translator.Declare(x);
        }

        foreach (Disguise disguise in disguises.SourcesFirst())
        {
            Blame(disguise.Rule, () => translator.Define(disguise.Defined, disguise.Unmask(translator)));
        }

        foreach (Application rule in disguises.OtherRules)
        {
            Blame(rule, () => translator.Post(rule));
        }

        Blame(file.Solve, () => SetGoal(file.Solve, searches));
    }

    public Problem Problem { get; }

    public IReadOnlyList<Output> Outputs { get; }

    /// <summary>The search annotations, if there are any.</summary>
    public SearchPlan? Plan { get; private set; }

    /// <summary>A number, a truth value or a variable as a term.</summary>
    public Term Number(object expression) => translator.Number(expression);

    /// <summary>Gives an item's name and line to a mistake that the solver finds in it.</summary>
    private static void Blame(Application item, Action build)
    {
        try
        {
            build();
        }
        catch (ModelException error) when (error is not InputException)
        {
            throw new InputException($"{item.Name}: {error.Message}", item.Line);
        }
    }

    private static IEnumerable<Application> Searches(object annotation) =>
        annotation switch
        {
            Application("int_search" or "bool_search", [object[], Application, Application, ..], _) search => [search],
            Application("seq_search", [object[] parts], _) => parts.SelectMany(Searches),
            _ => [],
        };

    /// <summary>A choice that is not known becomes the nearest one that is, as the specification allows.</summary>
    private static T Choice<T>(object annotation, T otherwise)
        where T : struct, Enum
    {
        string name = ((Application)annotation).Name.Replace("_", "");
        return Enum.TryParse(name, ignoreCase: true, out T choice) ? choice : otherwise;
    }

    private void SetGoal(Application solve, Application[] searches)
    {
        if (solve.Name == "minimize")
        {
            Problem.Minimize(Number(solve.Arguments[0]));
        }
        else if (solve.Name == "maximize")
        {
            Problem.Maximize(Number(solve.Arguments[0]));
        }

        bool restarts = solve.HasAnnotation("restart_luby", "restart_geometric", "restart_linear", "restart_constant");
        Plan = searches is [] ? null : new SearchPlan([.. searches.Select(Phase)], restarts);
    }

    private SearchPhase Phase(Application search) =>
        new(
            [.. translator.Numbers(search.Arguments[0]).OfType<Variable>().Select(x => x.Index)],
            Choice(search.Arguments[1], otherwise: VariableChoice.DomWDeg),
            Choice(search.Arguments[2], otherwise: ValueChoice.IndomainMin)
        );
}
