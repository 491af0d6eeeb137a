// P comes last. Q and R start at 2 at the earliest, and take 4 and 3.
SchedulingExercises.EarliestStart.Check(2 + 4 + 3)
