double MySchedule(long step)
{
    // Cool in a straight line over the 20,000 steps, from 0.3 down to 0.1: neither a random walk nor frozen.
    return 0.3 - 0.2 * step / 20_000;
}

LocalSearchExercises.Schedule.Check(MySchedule)
