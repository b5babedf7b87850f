using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Documents.Members.Frames;

/// <summary>One calculation of beam_working.sbn, and the type of beam that shows it.</summary>
internal sealed record BeamTopic(string Name, BeamResult Beam);

/// <summary>Picks, for each calculation of a building's beams, the type that it presses hardest.</summary>
internal static class BeamTopics
{
    /// <summary>Ratios that agree to so many decimals are a tie.</summary>
    private const int RatioDecimals = 6;

    /// <summary>In the order of the working. A calculation that no type has is left out.</summary>
    public static IEnumerable<BeamTopic> Of(IReadOnlyList<BeamResult> beams)
    {
        var spans = beams.Where(beam => !beam.Beam.Forces!.IsCantilever).ToList();
        var cantilevers = beams.Except(spans).ToList();
        var withHinges = beams.Where(beam => beam.Book.Family("seismic").Any()).ToList();

        // The shear follows from the hinges, so one type shows both.
        var sheared = Hardest(withHinges, "shear") ?? Hardest(beams, "shear");
        (string Name, BeamResult? Beam)[] topics =
        [
            ("flexure", Hardest(spans, "flexure")),
            ("seismic", sheared?.Beam.Seismic is null ? Hardest(beams, "frame") : sheared),
            ("shear", sheared),
            ("hangers", Hardest(beams, Hangers.Family)),
            ("torsion", Hardest(beams, "torsion")),
            ("gravity_beam", Hardest(beams, GravityBeam.Family)),
            ("strut", Hardest(cantilevers, "strut")),
            ("deflection", Hardest(spans, Deflection.Family)),
            ("cantilever", Hardest(cantilevers, Deflection.Family)),
            ("along", Hardest(spans, BuiltBeam.AlongFamily)),
        ];
        return topics.Where(topic => topic.Beam is not null).Select(topic => new BeamTopic(topic.Name, topic.Beam!));
    }

    /// <summary>A type's groups of one family for a table of all the types, from left to right. Of its torsion, the greatest stands for all.</summary>
    public static IEnumerable<Group> RowsOf(BeamResult beam, string family)
    {
        var groups = beam
            .Book.Family(family)
            .Where(group => group.Entries.Count > 0)
            .OrderBy(group => group.At?.Order ?? -1)
            .ToList();
        if (family != "torsion" || groups.Count == 0)
        {
            return groups;
        }

        var checkedGroups = groups.FindAll(group => group.Checks.Any());
        return checkedGroups.Count > 0 ? checkedGroups : [groups.MaxBy(group => group.Steps.First().Value)!];
    }

    private static BeamResult? Hardest(IEnumerable<BeamResult> beams, string family)
    {
        List<Check> ChecksOf(BeamResult beam) => [.. beam.Book.Family(family).SelectMany(group => group.Checks)];
        double Severity(BeamResult beam) =>
            ChecksOf(beam).Max(check => check.IsUtilisation ? 1 + check.Ratio : check.Ratio);

        return beams.Where(beam => ChecksOf(beam).Count > 0).MaxBy(beam => Math.Round(Severity(beam), RatioDecimals));
    }
}
