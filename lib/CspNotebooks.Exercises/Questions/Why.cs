using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The notebooks' "why?" questions. They are not graded.</summary>
public static class Why
{
    internal static IEnumerable<Question> All =>
        [
            .. StartQuestions.All,
            .. ModellingQuestions.All,
            .. DecisionTreeQuestions.All,
            .. PropagationQuestions.All,
            .. SmarterSearchQuestions.All,
            .. ConsistencyQuestions.All,
            .. GlobalConstraintQuestions.All,
            .. SchedulingQuestions.All,
            .. EliminationQuestions.All,
            .. LocalSearchQuestions.All,
            .. PopulationQuestions.All,
            .. OptimizationQuestions.All,
            .. GradientQuestions.All,
            .. PerformanceQuestions.All,
            .. OwnSolverQuestions.All,
            .. BetterModelQuestions.All,
        ];

    /// <summary>A question whose options open with a click. Each wrong one is answered with a counterexample.</summary>
    public static View Ask(string id)
    {
        if (All.FirstOrDefault(one => one.Id == id) is { } question)
        {
            return QuestionView.Of(question);
        }

        throw new ModelException($"There is no question {id}.{Spelling.DidYouMean(id, All.Select(one => one.Id))}");
    }
}
