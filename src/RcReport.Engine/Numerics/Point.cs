namespace RcReport.Engine.Numerics;

/// <summary>A point of a cross-section: x to the right, y down from the top face, mm.</summary>
internal readonly record struct Point(double X, double Y);
