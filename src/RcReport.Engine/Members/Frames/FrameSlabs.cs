using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Design;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A panel of a frame, checked with the bars of its type. Panels that are alike share their result.</summary>
internal sealed record PlacedPanel(SlabPanel Place, SlabResult Result);

/// <summary>Panels that have the same bars, by main direction and cross direction.</summary>
internal sealed record SlabType(string Name, IReadOnlyList<PlacedPanel> Panels, PlacedPanel Governing)
{
    public SlabResult Result => Governing.Result;
}

/// <summary>The slabs of a frame: every panel is checked, and the one that governs each type is a part of the frame.</summary>
internal sealed class FrameSlabs(IReadOnlyList<SlabType> types, IReadOnlyList<FloorRun> bars)
{
    public IReadOnlyList<SlabType> Types => types;

    /// <summary>The physical bars of every storey, in the frame's own coordinates.</summary>
    public IReadOnlyList<FloorRun> Bars => bars;

    public IReadOnlyList<MemberResult> Parts { get; } = [.. types.Select(type => type.Result)];

    /// <summary>Of the bars, kg.</summary>
    public double Mass => bars.Sum(bar => bar.Run.Mass);

    /// <summary>The soffit between the beams, mm².</summary>
    public double Formwork =>
        types
            .SelectMany(type => type.Panels)
            .Sum(panel => panel.Result.Slab.ClearSpan(Axis.X) * panel.Result.Slab.ClearSpan(Axis.Y));

    /// <summary>Null under an edition that has no rules for solid slabs, which leaves the frame incomplete.</summary>
    /// <exception cref="InputException">Bars are given for a type that there is not.</exception>
    public static FrameSlabs? Design(Worksheet book, Frame frame, FrameLoads loads, double? unitWeight)
    {
        if (!frame.Basis.Code.Has(SlabRules.OneWayThicknessClause))
        {
            book.LeaveIncomplete("skip.slab_edition", frame.Basis.Code.Name);
            return null;
        }

        var models = new PanelModels(frame, loads, unitWeight);
        var slabs = models.Panels.ToDictionary(panel => panel, models.Of);
        List<SlabType> types = [];
        foreach (var panels in new SlabSorter(models).Sort(slabs))
        {
            var name = FormattableString.Invariant($"S{types.Count + 1}");
            var given = frame.SlabTypes.FirstOrDefault(type => type.Name == name)?.Bars ?? frame.Slab!.Bars;
            types.Add(
                DesignType(
                    name,
                    panels.ToDictionary(panel => panel, panel => WithBars(models.Prepared(slabs[panel]), given)),
                    models
                )
            );
        }

        if (frame.SlabTypes.FirstOrDefault(given => !types.Exists(type => type.Name == given.Name)) is { } unknown)
        {
            var names = string.Join(", ", types.Select(type => type.Name));
            throw new InputException(unknown.Location, new("errors.unknown_type", unknown.Name, names));
        }

        return new FrameSlabs(types, FloorBars.Of(types.SelectMany(type => type.Panels), frame.Basis.Code));
    }

    private static SolidSlab WithBars(PreparedSlab panel, ByAxis<DirectionRequest>? mainAndCross) =>
        mainAndCross is { } given
            ? panel.Slab with
            {
                Bars = ByAxis.Both(given.Y).With(panel.MainAxis, given.X),
            }
            : panel.Slab;

    private static SlabType DesignType(string name, Dictionary<SlabPanel, SolidSlab> slabs, PanelModels models)
    {
        var distinct = slabs.Values.Distinct().ToList();
        var steels = SlabDesigner.Design(distinct.ConvertAll(models.Prepared));
        var results = distinct
            .Zip(steels)
            .ToDictionary(pair => pair.First, pair => SlabResult.Of(pair.First, name, pair.Second));
        List<PlacedPanel> panels =
        [
            .. slabs
                .Select(pair => new PlacedPanel(pair.Key, results[pair.Value]))
                .OrderBy(one => (one.Place.Storey, one.Place.Y.From, one.Place.X.From)),
        ];
        var governing = panels.MaxBy(panel => Severity(panel.Result))!;
        GatherNotes(governing.Result.Book, results.Values);
        return new SlabType(name, panels, governing);
    }

    /// <summary>A failure governs, then what is incomplete, then what is accepted, and then the highest ratio.</summary>
    private static (bool Fails, bool IsIncomplete, bool IsAccepted, double Ratio) Severity(SlabResult result) =>
        (
            result.Status == Status.Fail,
            result.Status == Status.Incomplete,
            result.AcceptedChecks.Any(),
            Math.Round(result.Ratio, 9)
        );

    /// <summary>The sheet of a type lists what is not checked in any of its panels.</summary>
    private static void GatherNotes(Worksheet book, IEnumerable<SlabResult> results)
    {
        foreach (var other in results.Select(result => result.Book).Where(other => other != book))
        {
            book.NotChecked.AddRange([.. other.NotChecked.Except(book.NotChecked)]);
            book.Warnings.AddRange([.. other.Warnings.Except(book.Warnings)]);
        }
    }
}
