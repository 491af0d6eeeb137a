Dual Decay(Dual[] w, double x)
{
    Dual height = w[0];
    Dual rate = w[1];
    return height * Dual.Exp(-rate * x);
}

GradientExercises.Model.Check(Decay)
