using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>Names types of footing as drawings do: pads F1, F2, and caps by their piles, PC4, or PC4A and PC4B where two have as many.</summary>
internal static class FootingNames
{
    private const int Letters = 26;

    public static List<string> OfPads(int count) =>
        [.. Enumerable.Range(1, count).Select(number => FormattableString.Invariant($"F{number}"))];

    public static List<string> Of(IReadOnlyList<Footing> footings)
    {
        if (footings[0].Ground is Soil)
        {
            return OfPads(footings.Count);
        }

        var counts = footings.Select(footing => PlacedFooting.PilesUnder(footing).Count).ToList();
        string NameOf(int count, int index)
        {
            var earlier = counts.Take(index).Count(other => other == count);
            var letters =
                counts.Count(other => other == count) > 1
                    ? new string((char)('A' + (earlier % Letters)), 1 + (earlier / Letters))
                    : "";
            return FormattableString.Invariant($"PC{count}{letters}");
        }

        return [.. counts.Select(NameOf)];
    }
}
