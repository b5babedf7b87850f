using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Beams that are alike, and so share one design.</summary>
/// <param name="Name">Such as X1.</param>
/// <param name="Kind">What the user asked for.</param>
/// <param name="Shape">With its flange: an L on an outer line, and a T on an inner one.</param>
/// <param name="Length">Between the columns' centres.</param>
/// <param name="Column">The column's size along the beam, and across it.</param>
/// <param name="Inertia">The inertia in the analysis.</param>
/// <param name="Rigidity">Its stiffnesses in the analysis.</param>
internal sealed record BeamType(
    string Name,
    BeamAssignment Kind,
    WebShape Shape,
    double Length,
    (double Along, double Across) Column,
    double Inertia,
    Rigidity Rigidity
)
{
    public double Face => Column.Along / 2;

    public double ClearSpan => Length - Column.Along;
}

/// <summary>Sorts a frame's beams into types by direction, kind, span and slab, keeping the roof apart, and records each type's stiffness.</summary>
internal sealed class BeamTypes
{
    private const double CrackedBeam = 0.35;
    private const double CrackedColumn = 0.7;

    private readonly Frame frame;
    private readonly MaterialSteps materials;
    private readonly Step shearModulus;
    private readonly Expr beamFactor;
    private readonly StepTable table;
    private readonly Dictionary<
        (Axis Along, int Kind, double Length, double Spacing, bool IsEdge, bool IsRoof),
        BeamType
    > known = [];

    public BeamTypes(Worksheet book, Frame frame, MaterialSteps materials)
    {
        (this.frame, this.materials) = (frame, materials);
        var (sheet, source, isCracked) = (
            book.Open("stiffness"),
            frame.Basis.Code.Cite(LoadRules.FrameStiffnessClause),
            frame.Stiffness == StiffnessModel.Cracked
        );
        var (cx, cy) = (
            sheet.Given("cx", frame.Columns.Section.Width, Unit.Mm),
            sheet.Given("cy", frame.Columns.Section.Height, Unit.Mm)
        );
        (ColumnArea, shearModulus) = (cx * cy, sheet.Step("G", Rigidity.ShearModulus(materials.Ec), Source.Elasticity));
        var bending =
            frame.Columns.Bending is { } given ? sheet.Given("k_column", given, Unit.None, "kc")
            : isCracked ? sheet.Step("k_column", CrackedColumn, source, symbol: "kc")
            : (Expr)1;
        var axial = frame.Columns.Axial is { } factor ? sheet.Given("k_axial", factor, Unit.None, "ka").Value : 1;
        var (e, inX, inY) = (
            materials.Ec.Value,
            sheet.Step("I_column_x", bending * cy * Pow(cx, 3) / 12, Source.Geometry, symbol: "Icx"),
            sheet.Step("I_column_y", bending * cx * Pow(cy, 3) / 12, Source.Geometry, symbol: "Icy")
        );
        var twist = sheet.Step("J_column", Rigidity.TorsionConstant(cx, cy), Source.Elasticity, symbol: "Jc");
        Column = new(e * axial * ColumnArea.Value, e * inX.Value, e * inY.Value, shearModulus.Value * twist.Value);
        beamFactor = isCracked ? sheet.Step("k_beam", CrackedBeam, source, symbol: "kb") : 1;
        sheet.Remark(
            frame.Stiffness == StiffnessModel.Rectangle || frame.Slab is null
                ? "remarks.rectangular_beams"
                : "remarks.flanged_beams"
        );
        table = sheet.Table("tables.type");
    }

    public Rigidity Column { get; }

    public Expr ColumnArea { get; }

    public IEnumerable<BeamType> All => known.Values.OrderBy(type => (type.Name[0], type.Name.Length, type.Name));

    public BeamType Of(GridLine line, int bay, int storey)
    {
        var across = frame.Bays(line.Along == Axis.X ? Axis.Y : Axis.X);
        var beside = new[] { line.Index - 1, line.Index }
            .Where(i => i >= 0 && i < across.Count && frame.Slab is not null)
            .Select(i => across[i].Value)
            .ToList();
        var kind = Enumerable.Range(0, frame.Beams.Count).Last(i => frame.Beams[i].Choice.Has(line, storey));
        var key = (
            line.Along,
            kind,
            frame.Bays(line.Along)[bay].Value,
            beside.DefaultIfEmpty().Min(),
            beside.Count == 1,
            storey == frame.Storeys.Count - 1
        );
        return known.GetValueOrDefault(key)
            ?? (
                known[key] = Record(
                    FormattableString.Invariant(
                        $"{line.Along}{known.Keys.Count(other => other.Along == line.Along) + 1}"
                    ),
                    key
                )
            );
    }

    private BeamType Record(string name, (Axis Along, int Kind, double Length, double Spacing, bool IsEdge, bool) key)
    {
        var (kind, row, columns) = (
            frame.Beams[key.Kind],
            table.Row($"_{name}", new("captions.text", name)),
            frame.Columns.Section
        );
        var column =
            key.Along == Axis.X
                ? (Along: columns.Width.Value, Across: columns.Height.Value)
                : (Along: columns.Height.Value, Across: columns.Width.Value);
        var (bw, h) = (row.Given("bw", kind.Section.Width, Unit.Mm), row.Given("h", kind.Section.Height, Unit.Mm));
        var l = row.Given("L", key.Length, Unit.M);
        var (shape, modelled) = (kind.Section, kind.Section);
        if (frame.Slab is { Thickness: var hf })
        {
            WebShape With(Flange flange) =>
                kind.Section with
                {
                    Top = kind.IsInverted ? null : flange,
                    Bottom = kind.IsInverted ? flange : null,
                    IsOneSided = key.IsEdge,
                };
            var width = frame
                .Basis.Code.Flexure.FlangeWidth(
                    key.IsEdge,
                    bw,
                    Mm(hf.Value),
                    Mm(key.Spacing) - bw,
                    l,
                    l - Mm(column.Along)
                )
                .Value;
            var bf = row.Solved("bf", width, Unit.Mm, Source.Geometry, [bw, l]);
            (shape, modelled) = (
                With(new(hf, null, key.Spacing)),
                frame.Stiffness == StiffnessModel.Rectangle ? modelled : With(new(hf, bf.Value))
            );
        }

        var whole = CrossSection.Of(modelled).From(Face.Top).Whole;
        var inertia = row.Step(
            "I_model",
            beamFactor * row.Solved("Ig", whole.InertiaAbout(whole.Centroid), Unit.Mm4, Source.Geometry, [bw, h]),
            Source.Geometry
        );
        var (twist, e) = (row.Step("J", Rigidity.TorsionConstant(bw, h), Source.Elasticity), materials.Ec.Value);
        var weak = beamFactor.Value * h.Value * Math.Pow(bw.Value, 3) / 12;
        return new(
            name,
            kind,
            shape,
            key.Length,
            column,
            inertia.Value,
            new(e * whole.Area, e * inertia.Value, e * weak, shearModulus.Value * twist.Value)
        );
    }
}
