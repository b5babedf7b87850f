using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Documents.Members.Beams;

/// <summary>What an elevation writes beside the bars of a list, on the page and in CAD alike.</summary>
internal sealed class BarCaptions(Phrasebook words, Schedule schedule)
{
    /// <summary>A bar's mark, count and size, and its layer where its face has several.</summary>
    public Text Of(ScheduledBar bar)
    {
        var caption = Marks([bar.Mark]) + " " + words.Of(new BarSet(bar.Count, bar.Size));
        if (bar.Role == BarRole.Side)
        {
            return caption + ", " + words["captions.side"].First;
        }

        var hasLayers = schedule.Bars.Any(other => other.Role == bar.Role && other.Layer > 0);
        return hasLayers ? caption + ", " + words["drawing.layer", bar.Layer + 1].First : caption;
    }

    /// <summary>The marks of a run's closed stirrup and crossties, and its legs, size and spacing.</summary>
    public Text Of(StirrupSet set) => Marks(set.Pieces.Select(MarkOf)) + " " + words.Of(set.Stirrups);

    /// <summary>The word for a lap, which says so where it is of the side bars.</summary>
    public Text Of(Lap lap) => words[KeyOf(lap)].First;

    private static string KeyOf(Lap lap) =>
        lap switch
        {
            { Role: BarRole.Side } => "drawing.side_lap",
            { Lie: LapLie.Inward } => "drawing.cranked_lap",
            _ => "drawing.lap",
        };

    private int MarkOf(ScheduledBar piece) =>
        schedule.Bars.First(bar => bar.Role == piece.Role && bar.Size == piece.Size && bar.Length == piece.Length).Mark;

    private Text Marks(IEnumerable<int> marks) =>
        ("(" + Text.Join("+", marks.Select(mark => words.Of(mark))) + ")").With(Emphasis.Bold);
}
