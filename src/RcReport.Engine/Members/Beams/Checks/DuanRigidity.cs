using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Short-term deflection from the flexural rigidity of Duan, Wang and Chen. It stands beside the code's method,
/// and is in no check. Its coefficients are the paper's, not a standard's.
/// </summary>
internal sealed class DuanRigidity(Worksheet book, PreparedBeam beam, int span)
{
    /// <summary>The largest ξ, the stress block's depth over d, for which the method holds.</summary>
    private const double DeepestBlock = 0.68;

    private static readonly Source Method = new(SourceKind.Method, "Duan, Wang & Chen 1989");

    /// <summary>The stress in the block.</summary>
    private Expr ConcreteStress => beam.Code.Flexure.BlockStress * beam.Materials.Fc;

    /// <summary>Records the deflection under dead load, under dead and live load, and their difference.</summary>
    /// <param name="main">The span's main section, whose rigidity stands for the whole span.</param>
    /// <param name="levels">The loads on the gross section.</param>
    /// <param name="deadMoment">The main section's moment under dead load.</param>
    /// <param name="totalMoment">Its moment under dead and live load.</param>
    public void Record(CrackedSection main, ByLoadLevel<ServiceLevel> levels, Step deadMoment, Step totalMoment)
    {
        var sheet = book.Open(Place.Span(span), "duan");
        sheet.Group.Caption = new Message("captions.at", Place.Span(span));
        if (main.Steel is not { } steel || beam.Section.WebWidth is not { } bw || main.Gross.Concrete.Voids.Count > 0)
        {
            Decline(sheet, "skip.duan_shape");
            return;
        }

        sheet.Remark("remarks.duan");
        sheet = sheet.For("", symbolSuffix: "_Duan");
        var rigidity = RecordRigidity(sheet, steel, bw);
        if (rigidity is null)
        {
            Decline(sheet, "skip.duan_range");
            return;
        }

        var dead = RecordDeflection(sheet, rigidity, main.Gross, levels.Dead, deadMoment);
        var total = RecordDeflection(sheet, rigidity, main.Gross, levels.Total, totalMoment);
        sheet.Step("L", total - dead, Method, symbol: "Delta_L");
    }

    /// <summary>The section at yield, with all its bars at fy; null where ξ is outside the method's range.</summary>
    private Rigidity? RecordRigidity(Sheet sheet, SteelSteps steel, Step bw)
    {
        var fy = steel.Fy;
        var d = steel.D;
        var force = (steel.As - Sum(steel.OppositeRows.Select(row => row.Area))) * fy;
        var block = BlockFor(force, steel, bw);

        var xi = sheet.Step("xi", (force - block.OverhangForce) / (ConcreteStress * block.Width * d), Method);
        if (xi.Value < 0)
        {
            return null;
        }

        var applies = sheet.IsAtMost("applies", xi, DeepestBlock, Method);
        if (!applies)
        {
            return null;
        }

        var moment = (ConcreteStress * block.Width * xi * Sq(d) * (1 - (xi / 2))) + block.OverhangMoment;
        foreach (var row in steel.OppositeRows)
        {
            moment += row.Area * fy * (d - row.Depth);
        }

        var tensionFlange = beam.Section.FlangeAt(steel.Tension);
        var flangeRatio = tensionFlange is null ? 0 : (tensionFlange.Width - bw) * tensionFlange.Thickness / (bw * d);

        var mn = sheet.Step("Mn", moment, Method);
        var curvature = sheet.Step("phi_y", (((0.7 + (2.8 * xi)) / 1000) + (fy / beam.Materials.Es)) / d, Method);
        var gamma = sheet.Step("gamma", flangeRatio, Method);
        return new Rigidity(mn, curvature, gamma);
    }

    /// <summary>
    /// The block is as wide as the compression face, unless a flange there is too thin to carry the whole force.
    /// </summary>
    private Block BlockFor(Expr force, SteelSteps steel, Step bw)
    {
        var compressed = steel.Tension.Opposite();
        var faceWidth = beam.Section.WidthAt(compressed)!;
        var hf = beam.Section.FlangeAt(compressed)?.Thickness;
        if (hf is null || force.Value <= ConcreteStress.Value * faceWidth.Value * hf.Value)
        {
            return new Block(faceWidth, OverhangForce: 0, OverhangMoment: 0);
        }

        var overhangForce = ConcreteStress * (faceWidth - bw) * hf;
        return new Block(bw, overhangForce, overhangForce * (steel.D - (hf / 2)));
    }

    private Step RecordDeflection(Sheet sheet, Rigidity rigidity, GrossSection gross, ServiceLevel level, Step moment)
    {
        var (mn, curvature, gamma) = rigidity;
        var levelSheet = sheet.For($"_{level.Name}", new Message($"levels.{level.Name}"));
        var psi = levelSheet.Step("psi", 0.75 + (0.5 * moment / mn), Method);
        var inertia = levelSheet.Step("I_eq", (1 + (0.3 * gamma)) * mn / (psi * curvature * beam.Materials.Ec), Method);
        var ofGross = levelSheet.Analysis("Delta_g", level.Deflection, Unit.Mm);
        return sheet.Step(level.Name, ofGross * gross.Inertia / inertia, Method, symbol: $"Delta_{level.Name}");
    }

    private void Decline(Sheet sheet, string reason)
    {
        sheet.Remark(reason);
        book.Skip(reason);
    }

    /// <summary>
    /// The stress block's width, and the force in a flange's overhangs with its moment about the tension steel.
    /// </summary>
    private sealed record Block(Step Width, Expr OverhangForce, Expr OverhangMoment);

    /// <summary>
    /// A section's moment and curvature at yield, and γ: the overhangs of a flange in tension, over bw·d.
    /// </summary>
    private sealed record Rigidity(Step Mn, Step Curvature, Step Gamma);
}
