namespace RcReport.Tests.Audit;

/// <summary>A breach: its kind, such as <c>lap.length</c>, and its place with the numbers.</summary>
internal sealed record Finding(string Kind, string Detail);

/// <summary>The worst breach of each kind in one line of beams. Moments are told in kNm and forces in kN.</summary>
internal sealed class Findings(string place)
{
    /// <summary>What is provided may be this share of what is needed.</summary>
    public const double Leeway = 0.99;

    private readonly Dictionary<string, (double Ratio, Finding Finding)> worst = [];

    public IEnumerable<Finding> All => worst.Values.Select(entry => entry.Finding);

    /// <summary>Finds a fault where <paramref name="lesser"/> is not the lesser, beyond the leeway.</summary>
    public void AtMost(string kind, double x, double lesser, double greater, object? subject = null)
    {
        if (lesser * Leeway <= greater)
        {
            return;
        }

        var ratio = lesser / Math.Max(greater, 1e-9);
        if (!worst.TryGetValue(kind, out var known) || ratio > known.Ratio)
        {
            worst[kind] = (ratio, new(kind, $"{place} x = {x:0}: {lesser:0.###} > {greater:0.###} {subject}".Trim()));
        }
    }

    public void Require(string kind, double x, bool holds, object? subject = null)
    {
        if (!holds)
        {
            worst.TryAdd(kind, (1, new(kind, $"{place} x = {x:0}: {subject}".Trim())));
        }
    }
}
