namespace CspNotebooks;

// Small constraints come by the thousand. Those on one variable share a propagator, so that a change to it wakes one agent and not hundreds.
internal sealed partial class Compiler
{
    private const int ShortestTally = 5, FewIndicators = 4;

    private readonly List<(int X, int Other, long Offset, Constraint? Cause)> disequalities = [];
    private readonly List<(Literal Test, int Flag, Constraint? Cause)> indicators = [];
    private readonly List<(int X, BooleanSum Sum, long Weight)> shares = [];

    /// <summary>Nothing is shared where each constraint is to be shown as an agent.</summary>
    private void PostLinear(Linear linear)
    {
        if (linear is { Relation: Comparator.Different, Variables: [var x, var y], Weights: [1, -1] or [-1, 1] } && !run.TracesArcs)
        {
            disequalities.Add((x, y, -linear.Weights[0] * linear.Total, current));
            disequalities.Add((y, x, linear.Weights[0] * linear.Total, current));
        }
        else if (linear is { Relation: not Comparator.Different, Variables.Length: >= ShortestTally } && !run.TracesArcs
            && linear.Variables.Zip(linear.Weights).ToLookup(term => model.Variables[term.First] is { Low: 0, High: 1 }) is var isBoolean && isBoolean[false].Count() <= 1)
        {
            var sum = new BooleanSum(linear, [.. isBoolean[true]], isBoolean[false].FirstOrDefault((VariableOf(0), 1)));
            shares.AddRange(isBoolean[true].Select(term => (term.First, sum, term.Second)));
            Add(sum);
        }
        else
        {
            Add(linear);
        }
    }

    /// <summary>A 0/1 variable that is 1 exactly when a literal is true.</summary>
    private int IndicatorOf(Literal truth)
    {
        int flag = NewVariable(0, 1);
        indicators.Add((truth, flag, current));
        Add(new Indicator(flag, truth));
        return flag;
    }

    private void PostShared()
    {
        model.Propagators.AddRange(disequalities.GroupBy(rule => rule.X, (x, rules) => new Disequalities(x, [.. rules.Select(rule => (rule.Other, rule.Offset, rule.Cause))])));
        model.Propagators.AddRange(shares.GroupBy(share => share.X, (x, own) => new Tally(x, [.. own.Select(share => (share.Sum, share.Weight))])));
        foreach (var entries in indicators.GroupBy(entry => entry.Test.Variable))
        {
            Variable x = model.Variables[entries.Key];
            bool byValue = x.High - x.Low < MostFlowValues && entries.Count() > FewIndicators && !run.TracesArcs
                && entries.All(entry => entry.Test is { Inside: true, Low: var value } && value == entry.Test.High && value >= x.Low && value <= x.High);
            var flags = entries.ToLookup(entry => entry.Test.Low, entry => entry.Flag);
            current = entries.First().Cause;
            Add(byValue ? new ValueIndicators(x.Index, [.. Enumerable.Range((int)x.Low, (int)(x.High - x.Low + 1)).Select(value => flags[value].ToArray())]) : new Indicators(x.Index, [.. entries]));
        }
    }
}
