using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Records Mn of a section that is not symmetric and that no slab holds, so that it bends about an inclined axis.
/// x runs from the section's left, y from its compression face, and c, a and d square to the axis from the most
/// compressed corner. Forces in bars are positive in tension.
/// </summary>
internal sealed class InclinedStrength(Sheet levelSheet, PreparedBeam beam, SteelSteps steel)
{
    /// <summary>What the ids and the symbols of its steps end in.</summary>
    private const string Suffix = "_i";

    /// <summary>Rounds away what the search leaves of an angle, in degrees, that is none.</summary>
    private const int AngleDecimals = 6;

    private readonly Sheet sheet = levelSheet.For(Suffix);
    private readonly SectionMaterials materials = TrialSection.MaterialsOf(beam);
    private readonly Source blockClause = beam.Code.Cite(FlexureRules.StressBlockClause);
    private readonly Source strainClause = beam.Code.Cite(FlexureRules.StrainCompatibilityClause);
    private readonly Source strengthClause = beam.Code.Cite(FlexureRules.FlexuralStrengthClause);

    private CrossSection Concrete => steel.Cage.Layout.Concrete;

    private Expr ConcreteStress => materials.BlockStress * beam.Materials.Fc;

    /// <summary>A lone flange that is not isolated is a slab, and so is the topping of a rib. A polygon names none.</summary>
    public static bool AppliesTo(Shape shape, CrossSection concrete) =>
        shape switch
        {
            WebShape { IsFromOutline: true } => !FreeBending.IsSymmetric(concrete),
            WebShape { IsIsolated: false, Top: not null, Bottom: null } => false,
            WebShape { IsIsolated: false, IsInverted: true } => false,
            PolygonShape { Web: not null } => false,
            PolygonShape or WebShape { IsOneSided: true } => !FreeBending.IsSymmetric(concrete),
            _ => concrete.Voids.Count > 0 && !FreeBending.IsSymmetric(concrete),
        };

    /// <summary>The strength about the inclined axis.</summary>
    /// <param name="level">The strength about a level axis.</param>
    /// <param name="tension">The axial tension at nominal strength; null for none.</param>
    public NominalState Record(NominalState level, Step? tension)
    {
        sheet.Remark("remarks.inclined_axis");
        sheet.Book.Skip("skip.free_section");
        if (beam.Section.Shape is WebShape { IsFromOutline: true, IsOneSided: true })
        {
            sheet.Remark("remarks.polygon_without_slab");
        }

        var bars = Bars();
        var axialForce = -(tension?.Value ?? 0);
        var plain = bars.ConvertAll(bar => bar.Values);
        if (FreeBending.Solve(Concrete, plain, materials, steel.Tension.Opposite(), axialForce) is not { } turned)
        {
            sheet.Remark("remarks.no_inclined_balance");
            return level with { Mn = sheet.Step("Mn", 0, Source.Statics, Unit.KNm) };
        }

        var tilt = double.RadiansToDegrees(Math.Asin(Math.Abs(Math.Sin(turned.Angle))));
        var theta = levelSheet.Solved(
            "theta",
            Math.Round(tilt, AngleDecimals),
            Unit.Degree,
            Source.Statics,
            [steel.As]
        );
        var c = sheet.Solved("c", turned.NeutralAxis(axialForce), Unit.Mm, strainClause, [theta, steel.As]);
        var mn = sheet.Book.IsDraft ? RecordBareMoment(turned, c) : RecordWorking(turned, bars, c, tension);

        var dt = sheet.Solved("dt", turned.ExtremeDepth, Unit.Mm, Source.Geometry, [theta]);
        var epsT = sheet.Step("eps_t", materials.CrushingStrain * (dt - c) / c, strainClause);
        return new NominalState(c, epsT, level.EpsTy, mn);
    }

    /// <summary>Every main bar. A layer that is only an area is taken as two bars, in its corners.</summary>
    private List<Bar> Bars()
    {
        List<Bar> bars = [];
        foreach (var row in steel.Rows)
        {
            var placed = row.Layer.Placed;
            if (row.Layer.HasSizes)
            {
                bars.AddRange(placed.Bars.Select(bar => new Bar(bar.Centre, bar.Size.Area, row)));
            }
            else
            {
                bars.Add(new Bar(new Point(placed.Room.From, placed.Depth), placed.Area / 2, row));
                bars.Add(new Bar(new Point(placed.Room.To, placed.Depth), placed.Area / 2, row));
            }
        }

        return bars;
    }

    /// <summary>A trial of design needs the strength without its working.</summary>
    private Step RecordBareMoment(TurnedSection turned, Step c)
    {
        var moment = steel.Tension.Sign() * turned.ResistanceAt(c.Value).MomentX;
        return sheet.Solved("Mn", moment, Unit.KNm, strengthClause, []);
    }

    /// <summary>Each bar's force, the block, their balance along the beam and across it, and their moment.</summary>
    private Step RecordWorking(TurnedSection turned, List<Bar> bars, Step c, Step? tension)
    {
        var a = sheet.Step("a", beam.Materials.Beta1 * c, blockClause);
        var table = sheet.Table("tables.single_bar");
        List<BarForce> forces = [];
        foreach (var (i, bar) in bars.Index())
        {
            var line = table.Row($"{Suffix}{i + 1}", new("captions.piece", i + 1));
            forces.Add(RecordBar(line, bar, turned.DepthOf(bar.Centre), a, c));
        }

        var block = turned.Block(c.Value);
        var area = sheet.Solved("Ac", block.Area, Unit.Mm2, Source.Geometry, [a]);
        sheet.Solved("xc", block.Centroid.X, Unit.Mm, Source.Geometry, [a]);
        var yc = sheet.Solved("yc", FromCompressedFace(block.Centroid), Unit.Mm, Source.Geometry, [a]);
        sheet.Step("Cc", ConcreteStress * area, blockClause);

        var pull = Sum(forces.Select(bar => bar.Force));
        var sideways = Sum(forces.Select(bar => bar.Force * bar.X));
        var moment = Sum(forces.Select(bar => bar.Force * (bar.Y - yc)));
        if (tension is not null)
        {
            var xg = sheet.Solved("xg", turned.Centroid.X, Unit.Mm, Source.Geometry, []);
            var yg = sheet.Solved("yg", FromCompressedFace(turned.Centroid), Unit.Mm, Source.Geometry, []);
            pull -= tension;
            sideways -= tension * xg;
            moment -= tension * (yg - yc);
        }

        var total = sheet.Step("SigmaF", pull, Source.Statics);
        sheet.Step("xs", sideways / total, Source.Statics, Unit.Mm);
        return sheet.Step("Mn", moment, strengthClause);
    }

    private BarForce RecordBar(Sheet line, Bar bar, double depth, Step a, Step c)
    {
        var area = line.Solved("As", bar.Area, Unit.Mm2, Source.Geometry, [bar.Row.Area]);
        var x = line.Solved("x_bar", bar.Centre.X, Unit.Mm, Source.Geometry, [], "x");
        var y = line.Solved("y_bar", bar.Row.Depth.Value, Unit.Mm, Source.Geometry, [bar.Row.Depth], "y");
        var d = line.Solved("d", depth, Unit.Mm, Source.Geometry, [x, y]);
        var strain = line.Step("eps_s", materials.CrushingStrain * (d - c) / c, strainClause);

        var elastic = beam.Materials.Es * strain;
        var upToYield = strain.Value >= 0 ? Min(elastic, bar.Row.Yield) : Max(elastic, -bar.Row.Yield);
        var stress = line.Step("fs", upToYield, strainClause);
        var netStress = depth < a.Value * (1 - NominalStrength.EdgeTolerance) ? stress + ConcreteStress : stress;
        return new BarForce(line.Step("Fs", area * netStress, Source.Statics), x, y);
    }

    private double FromCompressedFace(Point point) =>
        steel.Tension == Face.Bottom ? point.Y : Concrete.Height - point.Y;

    /// <summary>One bar, mm and mm², and the layer that it belongs to.</summary>
    private sealed record Bar(Point Centre, double Area, SteelRow Row)
    {
        public SectionBar Values => new(Centre, Area, Row.Yield.Value);
    }

    /// <summary>A bar's force, and its place in the section.</summary>
    private readonly record struct BarForce(Step Force, Step X, Step Y);
}
