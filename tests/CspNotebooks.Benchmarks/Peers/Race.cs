using CspNotebooks.Formats;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// The same MiniZinc models, with the same fixed search, under this solver and its peers: one at a time, one thread
/// each. It fails if two answers differ.
/// </summary>
internal static class Race
{
    private const int Rounds = 3;

    public static int Run(Filters filters, bool withOrTools)
    {
        using var csp = BackEnd.Install(Build.Present);
        using var gecode = BackEnd.Gecode();
        List<double> ratios = [];
        bool agree = true;
        string orTools = withOrTools ? " OR-Tools CP | CP-SAT |" : "";
        Console.WriteLine($"| Model | Answer | Ratio to Gecode | csp: time, nodes | Gecode |{orTools}");
        foreach (string name in BackEnd.Models.Where(filters.Choose))
        {
            FlatModel model = csp.Compile(name);
            var (ours, theirs) = Turns.Take(Rounds, model.Solve, gecode.Compile(name).Solve);
            List<Lap> laps = [ours.MedianBy(lap => lap.Seconds), theirs.MedianBy(lap => lap.Seconds)];
            if (withOrTools)
            {
                var file = new FlatZincParser(model.Text);
                using var classic = new ClassicPeer(file);
                laps.Add(classic.Solve());
                laps.Add(new SatPeer(file).Solve());
            }

            long[] answers = [.. laps.Select(lap => lap.Answer).OfType<long>().Distinct()];
            agree &= answers.Length == 1;
            ratios.Add(laps[0].Seconds / laps[1].Seconds);
            string answer = string.Join(" ≠ ", answers) + (model.Counts ? " solutions" : "");
            Console.WriteLine($"| {name} | {answer} | {ratios[^1]:0.00} | {string.Join(" | ", laps)} |");
        }

        string summary = $"Geometric mean {ratios.GeometricMean():0.00}, worst {ratios.Max():0.00}.";
        Console.WriteLine($"{summary} The answers {(agree ? "agree" : "DIFFER, or no solver finished")}.");
        return agree ? 0 : 1;
    }
}
