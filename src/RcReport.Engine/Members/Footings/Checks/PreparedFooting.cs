using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>What every check of a footing starts from: its materials, its sizes, its weight and its loads.</summary>
internal sealed class PreparedFooting
{
    /// <param name="book">Takes the steps.</param>
    /// <param name="footing">With nothing left open. Its edition must have rules for footings.</param>
    /// <param name="asked">As it was asked for, which tells what was given from what design chose.</param>
    /// <param name="loads">Its loads, or those of them that may govern.</param>
    public PreparedFooting(Worksheet book, Footing footing, Footing asked, FootingLoads loads)
    {
        Book = book;
        Footing = footing;
        Asked = asked;
        Loads = loads;
        Materials = new MaterialSteps(book, footing.Basis, UseOf(footing));

        var sheet = book.Open("geometry", FootingFamilies.Geometry);
        Geometry = sheet;
        ColumnSide = RecordColumn(sheet, footing.Column);
        Size = ByAxis.Of(axis =>
            Provided($"L{AxisPlace.NameOf(axis)}", footing.Size!.Value[axis], asked.Size is not null, Unit.M)
        );
        Thickness = Provided("h", footing.Thickness!.Value, asked.Thickness is not null, Unit.Mm);
        Offset = ByAxis.Of(RecordOffset);
        Area = sheet.Step("A", Size.X * Size.Y, Source.Geometry, Unit.M2);
        Overburden = FootingWeight.Record(sheet, footing, Materials, Thickness);
        Weight = sheet.Step("W", Overburden * Area, Source.Statics, symbol: "W_f");

        var isCombinedHere = footing.Cases.Count > 0 && !book.IsDraft;
        Combinations = isCombinedHere ? new LoadCombinations(book, footing.Basis, FootingLoads.CasesOf(footing)) : null;
        Forces = new FootingForces(this);
    }

    public Worksheet Book { get; }

    public Footing Footing { get; }

    public Footing Asked { get; }

    public FootingLoads Loads { get; }

    public Edition Code => Footing.Code;

    public FootingRules Rules => Code.Footings!;

    public MaterialSteps Materials { get; }

    /// <summary>The sheet of its sizes, to which a support may add its own.</summary>
    public Sheet Geometry { get; }

    /// <summary>The column's sides; for a round one, those of the square of its area.</summary>
    public ByAxis<Step> ColumnSide { get; }

    public ByAxis<Step> Size { get; }

    public Step Thickness { get; }

    /// <summary>Of the column's centre from the footing's; a bare zero where there is none.</summary>
    public ByAxis<Expr> Offset { get; }

    public Step Area { get; }

    /// <summary>The weight of the footing and the soil over it, per area.</summary>
    public Step Overburden { get; }

    /// <summary>That weight in all, unfactored.</summary>
    public Step Weight { get; }

    /// <summary>The factored ones; null where the loads come combined, and in a draft.</summary>
    public LoadCombinations? Combinations { get; }

    public FootingForces Forces { get; }

    public bool IsOnSoil => Footing.Ground is Soil;

    /// <summary>The rules of design categories D to F apply.</summary>
    public bool HasEarthquakeRules =>
        Footing.Basis.Seismic is { } seismic && Rules.HasEarthquakeRules(seismic.System, seismic.Sds?.Value);

    /// <summary>Which values of its materials a footing needs.</summary>
    public static MaterialUse UseOf(Footing footing) =>
        new()
        {
            IsWeighed = true,
            UsualCover = footing.Code.Placing.MinimumCover(Exposure.Soil, db: 0).Value,
            HasPlainBars =
                MatPlace.All.Any(place => place.On(footing)?.Size is { IsPlain: true })
                || footing.Column.Dowels is { Size.IsPlain: true },
        };

    /// <summary>The clear cover, mm, with no sheet.</summary>
    public static double CoverOf(Footing footing) => footing.Basis.Cover?.Value ?? UseOf(footing).UsualCover!.Value;

    /// <summary>Starts a group about one layer of bars.</summary>
    public Sheet Open(MatPlace place, string topic, string family)
    {
        var sheet = Book.Open(new AxisPlace(place.Axis), topic, family);
        sheet.Group.Caption = new(
            place.IsTop ? "captions.footing_top" : "captions.footing_along",
            AxisPlace.NameOf(place.Axis)
        );
        return sheet;
    }

    /// <summary>The section through one of the column's faces.</summary>
    public Cut Face(Axis axis, int side) =>
        new(axis, side, Footing.ColumnCentre.On(axis) + (side * ColumnSide[axis].Value / 2));

    /// <summary>The formula of the length from one of the column's faces to the edge.</summary>
    public Expr Overhang(Axis axis, int side)
    {
        var centred = (Size[axis] - ColumnSide[axis]) / 2;
        return side > 0 ? centred - Offset[axis] : centred + Offset[axis];
    }

    private static ByAxis<Step> RecordColumn(Sheet sheet, FootingColumn column)
    {
        if (!column.IsRound)
        {
            return ByAxis.Of(axis => sheet.Given($"c{AxisPlace.NameOf(axis)}", column.Shape.Size[axis], Unit.Mm));
        }

        var diameter = sheet.Given("Dc", column.Shape.Size.X, Unit.Mm, "D_c");
        return ByAxis.Both(sheet.Step("c", diameter * Sqrt(Pi) / 2, Source.Geometry));
    }

    private Step Provided(string name, Measure value, bool isGiven, Unit unit) =>
        isGiven ? Geometry.Given(name, value, unit) : Geometry.Chosen(name, value.Value, unit);

    private Expr RecordOffset(Axis axis)
    {
        var offset = Footing.ColumnCentre.On(axis);
        var name = $"{AxisPlace.NameOf(axis)}_c";
        if (offset == 0)
        {
            return 0;
        }

        return Footing.Column.Seat[axis].Boundary == 0
            ? Geometry.Provided(name, offset, Unit.Mm, isGiven: Asked.Column.Seat[axis] != default)
            : Geometry.Solved(name, offset, Unit.Mm, Source.Geometry, [Size[axis], ColumnSide[axis]]);
    }
}
