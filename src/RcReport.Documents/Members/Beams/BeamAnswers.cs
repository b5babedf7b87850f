using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;

namespace RcReport.Documents.Members.Beams;

/// <summary>A beam's section, bars and stirrups, as what a problem asks for.</summary>
internal static class BeamAnswers
{
    public static bool LeavesOpen(BeamResult beam, string asked) =>
        asked switch
        {
            "section" => beam.Beam.Section is null,
            "bars" => beam.Beam.LeavesBarsOpen,
            "stirrups" => beam.Beam.Zones.Any(zone =>
                zone.Value.Stirrups.Spacing is null && beam.Cages[zone.Key].Stirrups is not null
            ),
            _ => false,
        };

    public static Text To(BeamResult beam, string asked, Phrasebook words) =>
        asked switch
        {
            "section" => words.Of(beam.Prepared.Section.Shape),
            "bars" => ByZone(beam, words, BarsOf),
            "stirrups" => ByZone(beam, words, StirrupsOf),
            _ => Text.Empty,
        };

    private static Text BarsOf(Phrasebook words, Cage cage) =>
        words["lesson.faces", BarTables.Layers(words, cage.Top), BarTables.Layers(words, cage.Bottom)];

    private static Text StirrupsOf(Phrasebook words, Cage cage) =>
        cage.Stirrups is { } stirrups ? words.Of(stirrups) : "–";

    /// <summary>Each different answer once, after the zones that have it unless all do.</summary>
    private static Text ByZone(BeamResult beam, Phrasebook words, Func<Phrasebook, Cage, Text> describe)
    {
        var different = beam.Cages.GroupBy(zone => describe(words, zone.Value).ToString()).ToList();
        List<Text> answers = [];
        foreach (var alike in different)
        {
            var zones = different.Count > 1 ? words.Of(alike.Select(zone => zone.Key).ToList()) : Text.Empty;
            var where = Text.Join(" ", [beam.Book.Part ?? "", zones]);
            answers.Add(Text.Join(": ", [where, describe(words, alike.First().Value)]));
        }

        return Text.Join("; ", answers);
    }
}
