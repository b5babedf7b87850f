using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The stress block's area, and a way to record the depth of its centroid for a caller that needs it.
/// </summary>
internal readonly record struct BlockSteps(Expr Area, Func<Expr> RecordCentroid);

/// <summary>
/// The shape of the concrete within a depth a of the compression face: a rectangle, a T, a trapezoid or any other.
/// </summary>
internal readonly struct CompressionBlock(SectionSteps section, SteelSteps steel)
{
    /// <summary>A block that passes a change of width by less than this, mm, ends at it.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>The width of the compression face; null where the section has no named width.</summary>
    public Step? FaceWidth => section.WidthAt(Compressed);

    /// <summary>The flange at the compression face, or null.</summary>
    public FlangeSteps? Flange => section.FlangeAt(Compressed);

    private Face Compressed => steel.Tension.Opposite();

    /// <summary>Whether the block keeps the width of the face.</summary>
    public bool IsRectangle(double a) => FaceWidth is not null && a <= steel.Profile.UniformDepth + Tolerance;

    /// <summary>Whether the block passes through the flange into a solid web.</summary>
    public bool IsTee(double a) =>
        !IsRectangle(a)
        && Flange is { } flange
        && steel.Profile.IsTeeTo(a, flange.Thickness.Value, section.WebWidth!.Value, Tolerance);

    /// <summary>Records the block's area, by a formula where its shape has one.</summary>
    public BlockSteps Record(Sheet sheet, Step a)
    {
        if (IsRectangle(a.Value))
        {
            return new BlockSteps(FaceWidth! * a, () => a / 2);
        }

        if (IsTee(a.Value))
        {
            return RecordTee(sheet, a);
        }

        var isSolid = steel.Cage.Layout.Concrete.Voids.Count == 0;
        if (section.TaperAt(Compressed) is { } faceWidth && isSolid && a.Value <= steel.Profile.Height)
        {
            return RecordTrapezoid(sheet, a, faceWidth);
        }

        var exact = steel.Profile.Above(a.Value);
        var area = sheet.Solved("Ac", exact.Area, Unit.Mm2, Source.Geometry, [a]);
        return new BlockSteps(area, () => sheet.Solved("yc", exact.Centroid, Unit.Mm, Source.Geometry, [a]));
    }

    private BlockSteps RecordTee(Sheet sheet, Step a)
    {
        var bf = FaceWidth!;
        var bw = section.WebWidth!;
        var hf = Flange!.Thickness;
        var area = sheet.Step("Ac", ((bf - bw) * hf) + (bw * a), Source.Geometry);

        Expr RecordCentroid() => sheet.Step("yc", (((bf - bw) * Sq(hf)) + (bw * Sq(a))) / (2 * area), Source.Geometry);
        return new BlockSteps(area, RecordCentroid);
    }

    /// <summary>The block is b wide at the face, and ba at its own depth.</summary>
    private BlockSteps RecordTrapezoid(Sheet sheet, Step a, Expr b)
    {
        var tensionWidth = section.TaperAt(steel.Tension)!;
        var ba = sheet.Step("ba", b + ((tensionWidth - b) * a / section.Height), Source.Geometry);
        var area = sheet.Step("Ac", (b + ba) * a / 2, Source.Geometry);

        Expr RecordCentroid() => sheet.Step("yc", a * (b + (2 * ba)) / (3 * (b + ba)), Source.Geometry);
        return new BlockSteps(area, RecordCentroid);
    }
}
