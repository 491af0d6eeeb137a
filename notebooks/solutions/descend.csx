double[] Descend(SmoothFunction h, double[] point, double eta, int steps)
{
    for (int step = 0; step < steps; step++)
    {
        // Take the whole gradient before any coordinate moves.
        var gradient = h.Gradient(point);
        point = point.Zip(gradient, (x, slope) => x - eta * slope).ToArray();
    }

    return point;
}

GradientExercises.Descend.Check(Descend)
