using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// Estimates the deflection of the panel of a frame's slab that sags most: an uncracked plate on simple supports,
/// which sink as far as the lowest beam that carries it.
/// </summary>
internal sealed class SlabEstimate(Frame frame, FrameModel model, FrameLoads loads, IReadOnlyList<BeamResult> designs)
{
    public void Record(Worksheet book, Step ec)
    {
        var panel = model.Panels.Where(one => !one.IsCantilever).MaxBy(SagOf)!;

        var sheet = book.Open("slab");
        sheet.Remark("remarks.slab_estimate");
        var q = sheet.Solved("q_service", ServicePressure(panel), Unit.KNPerM2, Source.Statics, [], "q");
        var a = sheet.Solved("span", panel.Span, Unit.M, Source.Geometry, [], "a");
        var d = sheet.Step("D_plate", Plates.FlexuralRigidity(ec, loads.SlabThickness!), Plates.Method, symbol: "D");
        var plate = sheet.Step("plate", CoefficientOf(panel) * q * Pow(a, 4) / d, Plates.Method, symbol: "Delta_p");
        sheet.Step("deflection", plate + SupportDeflection(panel), Source.Elasticity, symbol: "Delta");
    }

    private static double CoefficientOf(SlabPanel panel)
    {
        var sideRatio = panel.Spans is null ? Math.Max(panel.SizeX, panel.SizeY) / panel.Span : Plates.OneWay;
        return Plates.For(sideRatio).SimpleDeflection;
    }

    /// <summary>What ranks the panels: their sag, and where they have no load their size.</summary>
    private (double Loaded, double Bare) SagOf(SlabPanel panel)
    {
        var flexibility = CoefficientOf(panel) * Math.Pow(panel.Span, 4);
        return (flexibility * ServicePressure(panel), flexibility);
    }

    /// <summary>Roof live load and rain do not act together.</summary>
    private double ServicePressure(SlabPanel panel)
    {
        var onRoof = Math.Max(loads.Pressure(LoadCase.Lr, panel), loads.Pressure(LoadCase.R, panel));
        return loads.Pressure(LoadCase.D, panel) + loads.Pressure(LoadCase.L, panel) + onRoof;
    }

    /// <summary>The greatest deflection of the beams that carry a panel; a bare zero where none was worked.</summary>
    private Expr SupportDeflection(SlabPanel panel)
    {
        // The near sides come before the far ones, which settles whose step is printed where two deflect alike.
        var sides = frame.Floors[panel.Storey].SidesOf(panel).Where(side => side.Along != panel.Spans);
        var carriers = sides.OrderBy(side => side.IsFar).SelectMany(side => side.Beams).Select(model.BeamOf);
        return carriers.Select(DeflectionOf).MaxBy(step => step?.Value) ?? (Expr)0;
    }

    /// <summary>The deflection of a beam's type under dead and live load.</summary>
    private Step? DeflectionOf(FrameBeam beam)
    {
        var design = designs.First(one => one.Book.Part == beam.Type.Name);
        return design.Steps.FirstOrDefault(step => step is { Name: "DL", Group.Family: "deflection" });
    }
}
