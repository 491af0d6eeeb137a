namespace CspNotebooks;

public static partial class Problems
{
    private static readonly string[] Outings = ["Hike", "Lunch", "Museum"];
    private static readonly string[][] Places = [["hills", "coast"], ["coast", "town"], ["town"]];

    /// <summary>Three outings in three days, with a day and a place for each outing.</summary>
    /// <remarks>One outing a day, each in another place, and the hike comes before the lunch.</remarks>
    public static Problem TourByActivity()
    {
        var problem = new Problem("Tour, by activity");
        var day = Outings.Select(outing => problem.Variable($"{outing}Day", 1, 3)).ToArray();
        var place = Outings.Select((outing, i) => problem.Variable($"{outing}Place", Places[i])).ToArray();
        problem.Require(Constraints.AllDifferent(day));
        problem.Require(Constraints.AllDifferent(place));
        problem.Require(day[0] < day[1]);
        return problem;
    }

    /// <summary>The tour of <see cref="TourByActivity"/>, with one variable for each day, over pairs of an outing and a place.</summary>
    public static Problem TourByDay()
    {
        var problem = new Problem("Tour, by day");
        var plans = Outings.SelectMany((outing, i) => Places[i].Select(place => (Outing: outing, Place: place))).ToDictionary(plan => $"{plan.Outing}@{plan.Place}");
        var day = Enumerable.Range(1, 3).Select(i => problem.Variable($"Day{i}", plans.Keys)).ToArray();
        foreach (var (earlier, later) in new[] { (day[0], day[1]), (day[0], day[2]), (day[1], day[2]) })
        {
            problem.Require(earlier, later, (a, b) => plans[a].Outing != plans[b].Outing && plans[a].Place != plans[b].Place, "another outing, another place");
            problem.Require(earlier, later, (a, b) => (plans[a].Outing, plans[b].Outing) != ("Lunch", "Hike"), "no lunch before the hike");
        }

        return problem;
    }

    /// <summary>An hour and a room for each course. Two courses share neither a room nor a teacher in one hour.</summary>
    public static Problem Timetable(int rooms, int hours, params IReadOnlyList<(string Course, string Teacher)> courses)
    {
        var problem = new Problem("Timetable");
        var all = courses.Select(course => (course.Teacher, Hour: problem.Variable($"{course.Course}Hour", 1, hours), Room: problem.Variable($"{course.Course}Room", 1, rooms))).ToArray();
        foreach (var (a, b) in all.SelectMany((a, i) => all.Skip(i + 1).Select(b => (a, b))))
        {
            problem.Require(a.Teacher == b.Teacher ? a.Hour != b.Hour : a.Hour != b.Hour | a.Room != b.Room);
        }

        return problem;
    }

    /// <summary>A start time from 0 for each task on one machine. All end by the deadline, and of any two, one ends before the other starts.</summary>
    public static Problem OneMachine(int deadline, params IReadOnlyList<(string Task, int Duration)> tasks)
    {
        var problem = new Problem("One machine");
        var all = tasks.Select(task => (Start: problem.Variable(task.Task, 0, deadline - task.Duration), task.Duration)).ToArray();
        foreach (var (a, b) in all.SelectMany((a, i) => all.Skip(i + 1).Select(b => (a, b))))
        {
            problem.Require(a.Start + a.Duration <= b.Start | b.Start + b.Duration <= a.Start);
        }

        return problem;
    }

    /// <summary>Takes each item or leaves it, for the greatest worth within the capacity.</summary>
    public static Problem Knapsack(int capacity, params IReadOnlyList<(string Item, int Weight, int Worth)> items)
    {
        var problem = new Problem("Knapsack");
        var all = items.Select(item => (Taken: problem.Variable(item.Item, 0, 1), item.Weight, item.Worth)).ToArray();
        problem.Require(Term.Sum(all.Select(item => item.Weight * item.Taken)) <= capacity);
        problem.Maximize(Term.Sum(all.Select(item => item.Worth * item.Taken)));
        return problem;
    }
}
