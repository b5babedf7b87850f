using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Foundations.Design;

namespace RcReport.Engine.Members.Foundations;

/// <summary>Something that weighs on a building's foundations, taken from the input's own geometry and not from the analysis.</summary>
/// <param name="Name">The user's name for it, or a message that says what it is.</param>
/// <param name="Case">Its load case.</param>
/// <param name="Amount">Its volume, its area or its length.</param>
/// <param name="Intensity">Its weight for each unit of that.</param>
internal sealed record WeightItem(object Name, LoadCase Case, Amount Amount, Amount Intensity)
{
    public static WeightItem OfVolume(string key, double volume, double unitWeight) =>
        new(new Message(key), LoadCase.D, new(volume, Unit.M3), new(unitWeight, Unit.KNPerM3));
}

/// <summary>A weight on the sheet: its amount, its intensity and their product.</summary>
internal sealed record WeightRow(WeightItem Item, Step Amount, Step Intensity, Step Weight);

/// <summary>Shows that the weight that goes into a building is the load that its footings put on the soil or the piles.</summary>
internal sealed class WeightBalance
{
    public const string ItemFamily = "weights";
    public const string GroundFamily = "on_ground";
    public const string Family = "weight_balance";

    /// <summary>In kN: the least tolerance, and that for each column, whose reaction is rounded to a newton.</summary>
    private const double LeastTolerance = 0.01;
    private const double ToleranceByColumn = 0.001;

    private WeightBalance(IReadOnlyList<WeightRow> rows) => Rows = rows;

    /// <summary>Case by case, from the roof down.</summary>
    public IReadOnlyList<WeightRow> Rows { get; }

    /// <param name="book">Takes the steps.</param>
    /// <param name="above">All that stands on the ground or on the tie beams.</param>
    /// <param name="foundation">What lies below.</param>
    public static WeightBalance Record(Worksheet book, IEnumerable<WeightItem> above, FoundationResult foundation)
    {
        var items = above.Concat(Below(foundation)).Where(item => item.Amount.Value > 0).OrderBy(item => item.Case);
        var sheet = book.Open(ItemFamily);
        var balance = new WeightBalance([
            .. items.Select((item, i) => RecordItem(sheet.For(i + 1, new("captions.text", item.Name)), item)),
        ]);
        var cases = balance.Rows.Select(row => row.Item.Case).Distinct().ToList();

        var types = book.Open(GroundFamily).Table("tables.type");
        var onGround = foundation
            .Footings.GroupBy(footing => footing.Type)
            .OrderBy(type => type.Key.Name, StringComparer.Ordinal)
            .Select(type => RecordType(types, type, cases))
            .ToList();
        balance.Compare(
            book.Open(Family),
            cases,
            onGround,
            Math.Max(LeastTolerance, ToleranceByColumn * foundation.Bases.Count)
        );
        return balance;
    }

    /// <summary>Tie beams run between the columns' centres, and the soil lies over the whole of each footing.</summary>
    private static IEnumerable<WeightItem> Below(FoundationResult foundation)
    {
        var concrete = foundation.Basis.UnitWeight;
        var types = foundation.Types;
        double Area(FootingType type) => type.Bases.Count * type.Built.Plan.Area;

        yield return WeightItem.OfVolume(
            "weights.tie_beams",
            foundation.TieBeams.Sum(type => type.Area * type.Lines.Sum(line => line.Extent.Width)),
            concrete
        );
        yield return WeightItem.OfVolume(
            "weights.stubs",
            types.Sum(type => type.StubHeight * type.Bases.Sum(column => column.Shape.Outline.Area)),
            concrete
        );
        yield return WeightItem.OfVolume(
            "weights.footings",
            types.Sum(type => Area(type) * type.Built.Thickness!.Value.Value),
            concrete
        );
        yield return WeightItem.OfVolume(
            "weights.backfill",
            types.Sum(type => Area(type) * type.StubHeight),
            foundation.Basis.Foundation.Ground.UnitWeight?.Value ?? FootingWeight.UsualSoil
        );
    }

    private static WeightRow RecordItem(Sheet sheet, WeightItem item)
    {
        var amount = sheet.Solved("amount", item.Amount.Value, item.Amount.Unit, Source.Geometry, [], "X");
        var intensity = sheet.Solved("intensity", item.Intensity.Value, item.Intensity.Unit, Source.Input, [], "w");
        return new(item, amount, intensity, sheet.Step("W", amount * intensity, Source.Statics, Unit.KN));
    }

    /// <summary>From the very loads and weight that the type's footing is checked for.</summary>
    private static Dictionary<LoadCase, Step> RecordType(
        StepTable table,
        IGrouping<FootingType, PlacedFooting> footings,
        List<LoadCase> cases
    )
    {
        var type = footings.Key;
        double OnTop(LoadCase loadCase) =>
            footings.Sum(footing =>
                footing.Cases[0].Forces.Where(one => one.Case == loadCase).Sum(one => one.Forces.P)
            );

        var row = table.Row($"_{type.Name}", new("captions.text", type.Name));
        var count = row.Solved("count", footings.Count(), Unit.None, Source.Geometry, [], "n");
        var onTop = row.Solved("on_top", OnTop(LoadCase.D), Unit.KN, Source.Stiffness, [], "SigmaP_D");
        var own = row.Solved("own", FootingWeight.Of(type.Built), Unit.KN, Source.Statics, [], "W_f");
        Step Reaction(LoadCase loadCase) =>
            loadCase == LoadCase.D
                ? row.Step("R_D", onTop + (count * own), Source.Statics, Unit.KN)
                : row.Solved($"R_{loadCase}", OnTop(loadCase), Unit.KN, Source.Stiffness, []);

        return cases.ToDictionary(loadCase => loadCase, Reaction);
    }

    private void Compare(Sheet sheet, List<LoadCase> cases, List<Dictionary<LoadCase, Step>> onGround, double tolerance)
    {
        static Step Total(Sheet row, string name, List<Step> parts) =>
            row.Solved(name, parts.Sum(part => part.Value), Unit.KN, Source.Statics, [.. parts]);

        var table = sheet.Table("tables.case");
        List<Expr> errors = [];
        foreach (var loadCase in cases)
        {
            var row = table.Row($"_{loadCase}", new($"cases.{loadCase}"));
            var weight = Total(
                row,
                "SigmaW",
                [.. Rows.Where(one => one.Item.Case == loadCase).Select(one => one.Weight)]
            );
            errors.Add(Abs(Total(row, "SigmaR", onGround.ConvertAll(type => type[loadCase])) - weight));
        }

        // Rounded to a newton, so that floating-point dust does not choose the case that is shown.
        sheet.RequireAtMost(
            "balance",
            errors.MaxBy(error => Math.Round(error.Value))!,
            new Constant(tolerance, Unit.KN),
            Source.Statics
        );
    }
}
