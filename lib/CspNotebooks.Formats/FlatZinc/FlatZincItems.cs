namespace CspNotebooks.Formats;

/// <summary>A name with arguments, or with none: a constraint, or an annotation.</summary>
internal sealed record Application(string Name, object[] Arguments, int Line)
{
    public Application[] Annotations { get; init; } = [];

    public bool HasAnnotation(params string[] names) => Annotations.Any(note => names.Contains(note.Name));
}

/// <summary>A variable as it is declared. Its domain is null if it has no bounds.</summary>
internal sealed class Unknown(string name, bool isBoolean, Interval[]? domain)
{
    public string Name => name;

    public bool IsBoolean => isBoolean;

    public Interval[]? Domain => domain;
}

/// <summary>What is printed for each solution: one value, or an array with its index ranges.</summary>
internal sealed record Output(string Name, bool IsBoolean, object[] Values, Interval[]? Ranges);
