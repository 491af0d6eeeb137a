long Luby(int i)
{
    // The sequence is complete after 1, 3, 7, 15, … terms. Find the first such length that reaches i.
    int length = 1;
    while (length < i)
    {
        length = 2 * length + 1;
    }

    // Those terms are the shorter sequence twice over, and then a new power of two.
    int shorter = length / 2;
    return i == length ? shorter + 1 : Luby(i - shorter);
}

PerformanceExercises.Luby.Check(Luby)
