using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>
/// An instance of the open project. A solution is scored by how much it closes of the gap between a greedy baseline and
/// a lower bound.
/// </summary>
public abstract class Challenge
{
    private readonly Lazy<int> baseline;
    private readonly Lazy<int> bound;

    private protected Challenge(string name)
    {
        Name = name;
        baseline = new(() => Measure(Greedy()));
        bound = new(LowerBound);
    }

    /// <summary>What the instance is called, with its size.</summary>
    public string Name { get; }

    /// <summary>What a simple greedy method reaches.</summary>
    public int Baseline => baseline.Value;

    /// <summary>No solution is better than this.</summary>
    public int Bound => bound.Value;

    /// <summary>The worst value that closes half of the gap.</summary>
    public int Pass => Closing(percent: 50);

    /// <summary>The worst value that closes three quarters of the gap.</summary>
    public int Good => Closing(percent: 75);

    /// <summary>The worst value that closes nine tenths of the gap.</summary>
    public int Excellent => Closing(percent: 90);

    /// <summary>A plain model of the instance. Each call makes a new one, which you may add to.</summary>
    public abstract Problem Model();

    /// <summary>The baseline's solution, which a search can start from.</summary>
    public Solution BaselineSolution() => new(Model(), WorldOf(Greedy()));

    public override string ToString() => Name;

    /// <summary>The value of what a student hands in, worked out from the instance's data alone.</summary>
    /// <exception cref="WrongAnswerException">It breaks a rule.</exception>
    internal int Score(object answer)
    {
        if (answer is Result result)
        {
            string why = result.StoppedBy is null
                ? "the run proved that your model has none"
                : "the run was stopped before it found one. Give it a larger Budget, or a start From the baseline";
            Unless(result.Solution is not null, why);
            return Score(result.Solution);
        }

        return Measure(answer is Solution solution ? Read(solution) : Numbers(answer));
    }

    /// <summary>A value with its unit.</summary>
    internal abstract string Describe(int value);

    /// <summary>The baseline's solution, in the plain form that <see cref="Measure"/> takes.</summary>
    internal abstract int[] Greedy();

    private protected abstract int LowerBound();

    /// <summary>Tests every rule on a solution in its plain form, and gives its value.</summary>
    private protected abstract int Measure(int[] numbers);

    /// <summary>The plain form of a solution: the values of the variables that the ready model has.</summary>
    private protected virtual int[] Read(Solution solution) =>
        [.. Model().Variables.Select(x => ValueIn(solution, x.Name))];

    /// <summary>The opposite of <see cref="Read"/>.</summary>
    private protected virtual int[] WorldOf(int[] numbers) => numbers;

    private protected virtual int[] Numbers(object answer) =>
        answer switch
        {
            IEnumerable<int> numbers => [.. numbers],
            string text => [.. NumberReader.Numbers(text).Select(NumberReader.Whole).Select(int.CreateSaturating)],
            _ => throw new UnreadableAnswerException(
                $"For {Name}, hand in a Result, a Solution or an array of int, not a {answer.GetType().Name}."
            ),
        };

    private int ValueIn(Solution solution, string name) =>
        solution.Problem.Find(name) is { Kind: ValueKind.Integer } x
            ? solution.World[x.Index]
            : throw new UnreadableAnswerException(
                $"Your solution for {Name} has no integer variable {name}. Is it that of another instance? "
                    + "A model of your own needs the names that Model() uses; or hand in an array."
            );

    private int Closing(int percent) => Bound + ((Baseline - Bound) * (100 - percent) / 100);
}
