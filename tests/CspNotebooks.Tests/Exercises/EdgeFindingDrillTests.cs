using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

public class EdgeFindingDrillTests
{
    [Fact]
    public void One_task_is_pushed_and_no_order_of_the_tasks_starts_it_sooner()
    {
        foreach (PracticeExercise exercise in Enumerable.Range(1, 20).Select(seed => Practice.EdgeFinding(seed)))
        {
            Problem problem = Problem.Parse(exercise.Model);
            Problem left = Problem.Parse(exercise.Answer);
            var machine = Assert.IsType<Cumulative>(Assert.Single(problem.Constraints));
            int[] durations = [.. machine.Tasks.Select(task => (int)task.Duration.Low)];
            Variable pushed = Assert.Single(left.Variables, x => x.Domain.Size < problem[x.Name].Domain.Size);
            var starts = Combinations.Orders(problem.Variables).Select(order => EarliestStarts(order, durations));
            int earliest = starts.OfType<int[]>().Min(schedule => schedule[pushed.Index]);

            Assert.All(problem.Variables, x => Assert.True(x.Domain.Max >= x.Domain.Min + durations[x.Index]));
            Assert.InRange(pushed.Domain.Min, problem[pushed.Name].Domain.Min + 1, earliest);
            Assert.Equal(problem[pushed.Name].Domain.Max, pushed.Domain.Max);
            Assert.Equal(Outcome.Failed, exercise.Check($"{exercise}".Split("like this: ")[1]).Outcome);
        }
    }

    /// <summary>Null if the tasks cannot keep their windows in this order.</summary>
    private static int[] EarliestStarts(Variable[] order, int[] durations)
    {
        int[] starts = new int[order.Length];
        int free = 0;
        foreach (Variable task in order)
        {
            starts[task.Index] = Math.Max(free, task.Domain.Min);
            free = starts[task.Index] + durations[task.Index];
        }

        return order.All(task => starts[task.Index] <= task.Domain.Max) ? starts : null;
    }
}
