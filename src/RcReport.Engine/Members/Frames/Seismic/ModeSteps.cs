using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>Lists a building's first modes, and picks the period of each direction.</summary>
internal static class ModeSteps
{
    public const string Family = "vibration";

    /// <summary>Modes are listed until they hold this share of the mass in every direction.</summary>
    private const double ListedShare = 0.9;

    /// <summary>Shares of the mass are rounded to a hundredth of a per cent.</summary>
    private const int ShareDecimals = 4;

    /// <summary>Gives, for each direction, the period of the mode that moves the most mass along it.</summary>
    public static Dictionary<Axis, Step> Record(
        Worksheet book,
        ShakenBuilding building,
        IReadOnlyList<FloorMass> floors
    )
    {
        List<Motions> motions = [.. building.Axes.Select(PlanAxes.Motion)];
        if (building.CanTwist)
        {
            motions.Add(Motions.AboutZ);
        }

        var modes = Vibration.Modes(building.Cracked, floors, motions);
        var fundamentals = building.Axes.ToDictionary(axis => axis, axis => Fundamental(modes, axis.Motion()));
        var count = Math.Max(motions.Count, building.Axes.Max(axis => ModesToList(modes, axis.Motion())));
        var table = book.Open("modes", Family).Table("tables.mode");
        List<Step> periods = [];
        foreach (var (i, mode) in modes.Take(Math.Max(count, fundamentals.Values.Max() + 1)).Index())
        {
            var row = table.Row(FormattableString.Invariant($"_{i + 1}"), new("captions.text", i + 1));
            periods.Add(row.Analysis("T", mode.Period, Unit.Second));
            foreach (var motion in motions)
            {
                row.Analysis(NameOf(motion), Math.Round(mode.Participation[motion], ShareDecimals), Unit.Percent);
            }

            foreach (var motion in building.Axes.Select(PlanAxes.Motion))
            {
                var sum = modes.Take(i + 1).Sum(one => one.Participation[motion]);
                row.Analysis($"Sigma{NameOf(motion)}", Math.Round(sum, ShareDecimals), Unit.Percent);
            }
        }

        return fundamentals.ToDictionary(one => one.Key, one => periods[one.Value]);
    }

    private static string NameOf(Motions motion) =>
        motion switch
        {
            Motions.X => "Ux",
            Motions.Y => "Uy",
            _ => "Rz",
        };

    /// <summary>Of two modes that move the same mass, the shorter gives the greater force.</summary>
    private static int Fundamental(List<Mode> modes, Motions motion) =>
        modes.Index().MaxBy(mode => (Math.Round(mode.Item.Participation[motion], ShareDecimals), mode.Index)).Index;

    private static int ModesToList(List<Mode> modes, Motions motion) =>
        Enumerable
            .Range(1, modes.Count)
            .First(count => modes.Take(count).Sum(mode => mode.Participation[motion]) >= ListedShare);
}
