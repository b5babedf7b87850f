namespace RcReport.Engine.Members.Beams.Model;

internal enum DeflectionMethod
{
    Code,
    Duan,
    Both,
}

/// <summary>What is null is assumed, and printed as an assumption.</summary>
internal sealed record DeflectionOptions(
    DeflectionMethod Method,
    Measure? SustainedLive,
    Measure? Months,
    bool? IsFragile,
    bool? IsRoof
)
{
    public static DeflectionOptions Usual { get; } = new(DeflectionMethod.Code, null, null, null, null);
}
