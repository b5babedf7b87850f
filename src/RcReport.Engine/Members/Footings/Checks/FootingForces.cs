using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>A load's forces on the sheet. A force that no load has is a bare zero.</summary>
/// <param name="Name">What the sheet calls it: its number in the table, and its combination.</param>
/// <param name="P">Positive in compression.</param>
/// <param name="Moment">The column's, along each axis.</param>
/// <param name="Shear">Along each axis.</param>
/// <param name="AtBase">The moment along each axis about the centre of the underside.</param>
internal sealed record LoadSteps(Message Name, Step P, ByAxis<Expr> Moment, ByAxis<Expr> Shear, ByAxis<Expr> AtBase);

/// <summary>Records the loads that govern some check, each once, in a table of service loads and one of factored ones.</summary>
internal sealed class FootingForces
{
    private static readonly Part Axial = new("P", "", Unit.KN, forces => forces.P);

    /// <summary>By the axis along which they act.</summary>
    private static readonly ByAxis<Part> Moments = new(
        new("M", "y", Unit.KNm, forces => forces.My),
        new("M", "x", Unit.KNm, forces => forces.Mx)
    );

    private static readonly ByAxis<Part> Shears = new(
        new("V", "x", Unit.KN, forces => forces.Vx),
        new("V", "y", Unit.KN, forces => forces.Vy)
    );

    private readonly PreparedFooting footing;
    private readonly List<Part> acting;
    private readonly Dictionary<(LoadCase Case, BaseForces Forces, Part Part), Step> ofCases = [];
    private readonly Listing service;
    private readonly Listing factored;

    public FootingForces(PreparedFooting footing)
    {
        this.footing = footing;
        var all = footing.Loads.Service.Concat(footing.Loads.Factored);
        Part[] others = [Moments.Y, Moments.X, Shears.X, Shears.Y];
        acting = [Axial, .. others.Where(part => all.Any(load => part.Of(load.Forces) != 0))];
        var isTyped = footing.Footing is { IsAnalysed: false, Cases.Count: > 0 } && footing.Book.Part is null;
        if ((isTyped || footing.Footing.Cases.Count == 1) && !footing.Book.IsDraft)
        {
            RecordCases();
        }

        service = new(footing.Book.Open("service", FootingFamilies.Loads), "tables.service_load", "");
        factored = new(footing.Book.Open("factored", FootingFamilies.Loads), "tables.factored_load", "u");
    }

    /// <summary>The loads that have governed a check so far.</summary>
    public FootingLoads Governing => new([.. service.Rows.Keys], [.. factored.Rows.Keys]);

    /// <summary>The formula of the size of a force that has a part along each axis.</summary>
    public static Expr SizeOf(ByAxis<Expr> parts)
    {
        if (parts.X.Value != 0 && parts.Y.Value != 0)
        {
            return Sqrt(Sq(parts.X) + Sq(parts.Y));
        }

        return Unsigned(parts.X.Value == 0 ? parts.Y : parts.X);
    }

    /// <summary>The size of a value, with the bars written in only where it is negative.</summary>
    public static Expr Unsigned(Expr value) => value.Value < 0 ? Abs(value) : value;

    public Resultant AtBase(FootingLoad load) => Resultant.Of(footing.Footing, load, footing.Weight.Value);

    /// <summary>A load's steps, which are recorded when they are first asked for.</summary>
    public LoadSteps Of(FootingLoad load, bool isFactored)
    {
        var listing = isFactored ? factored : service;
        if (!listing.Rows.TryGetValue(load, out var steps))
        {
            steps = RecordRow(listing, load, SourceOf(load, isFactored));
            listing.Rows.Add(load, steps);
        }

        return steps;
    }

    /// <summary>As <see cref="Of"/>, and says on a check's sheet that this load governs it.</summary>
    public LoadSteps Governs(Sheet sheet, FootingLoad load, bool isFactored)
    {
        var steps = Of(load, isFactored);
        sheet.Remark("remarks.footing_load", steps.Name);
        return steps;
    }

    /// <summary>Says that a load governs, and records all that it puts on the ground.</summary>
    public (Step N, ByAxis<Expr> Moment) RecordAtBase(Sheet sheet, FootingLoad load, bool isFactored)
    {
        var steps = Governs(sheet, load, isFactored);
        var total = steps.P + (load.DeadFactor * footing.Weight);
        return (sheet.Step(isFactored ? "Nu" : "N", total, Source.Statics), steps.AtBase);
    }

    private Source SourceOf(FootingLoad load, bool isFactored)
    {
        if (!isFactored)
        {
            return load.HasEarthquake ? SoilStandards.SeismicServiceCombinations : SoilStandards.ServiceCombinations;
        }

        var combinations = footing.Combinations;
        var usesSds = load.HasEarthquake && combinations?.Sds is not null && combinations.Source != Source.Input;
        return usesSds ? LoadStandards.SeismicCombinations : combinations?.Source ?? Source.Statics;
    }

    private LoadSteps RecordRow(Listing listing, FootingLoad load, Source source)
    {
        var number = listing.Rows.Count + 1;
        var name = new Message($"captions.footing_load{listing.Letter}", number, load.Title);
        var row = listing.Table.Row(FormattableString.Invariant($"_{number}"), name);
        var steps = acting.ToDictionary(part => part, part => RecordPart(row, part, listing.Letter, load, source));
        Expr StepOf(Part part) => steps.TryGetValue(part, out var step) ? step : (Expr)0;

        Expr AtBase(Axis axis)
        {
            var moment = StepOf(Moments[axis]);
            var ofShear = acting.Contains(Shears[axis]) ? steps[Shears[axis]] * footing.Thickness : 0;
            var ofOffset = footing.Offset[axis].IsZero ? 0 : steps[Axial] * footing.Offset[axis];
            return ofShear.IsZero && ofOffset.IsZero
                ? moment
                : row.Step(
                    $"M{listing.Letter}{AxisPlace.NameOf(axis.Crossing())}_f",
                    moment + ofShear + ofOffset,
                    Source.Statics
                );
        }

        var aboutX = AtBase(Axis.Y);
        var moments = ByAxis.Of(axis => StepOf(Moments[axis]));
        return new(name, steps[Axial], moments, ByAxis.Of(axis => StepOf(Shears[axis])), new(AtBase(Axis.X), aboutX));
    }

    private Step RecordPart(Sheet row, Part part, string letter, FootingLoad load, Source source)
    {
        Expr sum = 0;
        foreach (var (loadCase, factor) in load.Factors?.Terms ?? [])
        {
            var forces = load.Set!.Forces.FirstOrDefault(one => one.Case == loadCase).Forces;
            if (ofCases.TryGetValue((loadCase, forces, part), out var force) && force.Value != 0)
            {
                sum = factor < 0 ? sum - (-factor * force) : sum + (factor * force);
            }
        }

        var name = part.Letter + letter + part.Axis;
        var isSum = load.Factors is not null && ofCases.Count > 0;
        return isSum ? row.Step(name, sum, source, part.Unit) : Stated(row, name, part, load.Forces);
    }

    private Step Stated(Sheet row, string name, Part part, BaseForces forces) =>
        footing.Footing.IsAnalysed
            ? row.Analysis(name, part.Of(forces), part.Unit)
            : row.Given(name, part.Of(forces), part.Unit);

    /// <summary>A case that differs between the sets has a numbered row for each.</summary>
    private void RecordCases()
    {
        var table = footing.Book.Open("cases", FootingFamilies.Cases).Table("tables.column_case");
        var distinct = footing.Footing.Cases.SelectMany(set => set.Forces).Distinct();
        foreach (var alike in distinct.GroupBy(one => one.Case, one => one.Forces))
        {
            foreach (var (index, forces) in alike.Index())
            {
                var name = new Message($"cases.{alike.Key}");
                var direction = new Message("captions.footing_direction", index + 1);
                var row =
                    alike.Count() == 1
                        ? table.Row($"_{alike.Key}", name)
                        : table.Row(
                            FormattableString.Invariant($"_{alike.Key}{index + 1}"),
                            new("captions.case_at", name, direction)
                        );
                acting.ForEach(part =>
                    ofCases[(alike.Key, forces, part)] = Stated(row, part.Letter + part.Axis, part, forces)
                );
            }
        }
    }

    /// <summary>One of the five forces: the letter and the axis in its name, its unit, and its value.</summary>
    private sealed record Part(string Letter, string Axis, Unit Unit, Func<BaseForces, double> Of);

    /// <summary>One of the two tables. The letter marks its forces as factored.</summary>
    private sealed record Listing(Sheet Sheet, string Heading, string Letter)
    {
        public Dictionary<FootingLoad, LoadSteps> Rows { get; } = new(ReferenceEqualityComparer.Instance);

        public StepTable Table => field ??= Sheet.Table(Heading);
    }
}
