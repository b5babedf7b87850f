namespace RcReport.Engine.Numerics;

internal enum Axis
{
    X,
    Y,
}
