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
    /// <summary>Ratios that differ by less come from one moment, rounded.</summary>
    private const double SameRatio = 1e-6;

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
        var backPanels = new BackPanels(frame, models);
        var top = new TopLayers(models.MostHoggingAxis(), StripDesigner.UsualSizes[0].Diameter);
        var slabs = models.Panels.ToDictionary(
            panel => panel,
            panel => models.Of(panel) with { Behind = backPanels.Behind(panel), Top = top }
        );
        var sorted = new SlabSorter(models).Sort(slabs);
        SlabType TypeOf(List<SlabPanel> panels, int index, TopLayers layers)
        {
            var name = FormattableString.Invariant($"S{index + 1}");
            var given = frame.SlabTypes.FirstOrDefault(type => type.Name == name)?.Bars ?? frame.Slab!.Bars;
            SolidSlab Described(SlabPanel panel) =>
                WithBars(models.Prepared(slabs[panel]), given) with
                {
                    Top = layers,
                };
            return DesignType(name, panels.ToDictionary(panel => panel, Described), models);
        }

        var types = Settled(top, layers => [.. sorted.Select((panels, index) => TypeOf(panels, index, layers))]);
        if (frame.SlabTypes.FirstOrDefault(given => !types.Exists(type => type.Name == given.Name)) is { } unknown)
        {
            var names = string.Join(", ", types.Select(type => type.Name));
            throw new InputException(unknown.Location, new("errors.unknown_type", unknown.Name, names));
        }

        return new FrameSlabs(types, FloorBars.Of(types.SelectMany(type => type.Panels), frame.Basis.Code));
    }

    /// <summary>The lower top bars lie under the thickest of the upper ones, so the types are designed until that size holds.</summary>
    private static List<SlabType> Settled(TopLayers top, Func<TopLayers, List<SlabType>> design)
    {
        var outermost = new SlabLayer(top.Outermost, IsSupport: true);
        double Thickest(List<SlabType> types) =>
            types
                .SelectMany(type => type.Panels)
                .Select(panel => panel.Result.Checked!.Steel.GetValueOrDefault(outermost)?.Size.Diameter ?? 0)
                .DefaultIfEmpty()
                .Max();

        var designed = design(top);
        if (Thickest(designed) == top.Diameter)
        {
            return designed;
        }

        do
        {
            top = top with { Diameter = Thickest(designed) };
            designed = design(top);
        } while (Thickest(designed) > top.Diameter);

        return designed;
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
        var governing = GoverningOf(panels);
        GatherNotes(governing.Result.Book, results.Values);
        return new SlabType(name, panels, governing);
    }

    /// <summary>Of panels that are as severe as each other, one whose moment is its own can be followed on its sheet.</summary>
    private static PlacedPanel GoverningOf(List<PlacedPanel> panels)
    {
        var worst = panels.MaxBy(panel => Severity(panel.Result))!;
        bool IsAsSevere(SlabResult other) =>
            other.Status == worst.Result.Status
            && other.AcceptedChecks.Any() == worst.Result.AcceptedChecks.Any()
            && Math.Abs(other.Ratio - worst.Result.Ratio) < SameRatio;

        return panels
            .Prepend(worst)
            .FirstOrDefault(panel => IsAsSevere(panel.Result) && !panel.Result.Checked!.IsGovernedByNeighbour)
            ?? worst;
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
