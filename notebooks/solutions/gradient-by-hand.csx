double[] MyGradient(double[] point)
{
    var (x, y) = (point[0], point[1]);
    double byX = 2 * (x - 2 * y) + Math.Sin(y);
    double byY = -4 * (x - 2 * y) + x * Math.Cos(y);
    return [byX, byY];
}

GradientExercises.ByHand.Check(MyGradient)
