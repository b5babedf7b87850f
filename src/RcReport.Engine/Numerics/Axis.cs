namespace RcReport.Engine.Numerics;

/// <summary>One of the two directions of a plan.</summary>
internal enum Axis
{
    X,
    Y,
}
