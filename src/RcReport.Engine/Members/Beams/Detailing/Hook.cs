using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>The hook that a bar gets at the end of a beam, and the length that it adds to the bar, mm.</summary>
internal readonly record struct Hook(EndShape Shape, double Length)
{
    /// <summary>A 90° hook; or one of 180° on a plain bar, and where the beam is too shallow for the tail.</summary>
    public static Hook For(PreparedBeam beam, BarSize size)
    {
        if (HookPlaces.IsRightAngle(beam, size))
        {
            return new Hook(EndShape.Hook90, CutLengths.RoundUp(HookPlaces.HeightOfRightAngle(beam, size)));
        }

        return HalfTurn(beam.Code.Anchorage, size.Diameter);
    }

    /// <summary>A 180° hook.</summary>
    public static Hook HalfTurn(AnchorageRules rules, double db)
    {
        // The straight length runs to the outside of the bend, so it already has one radius.
        var radius = rules.OutsideBendRadius(db);
        var halfCircle = Math.PI * (radius - (db / 2));
        return new Hook(EndShape.Hook180, CutLengths.RoundUp(halfCircle - radius + rules.TailOf180DegreeHook(db)));
    }
}

/// <summary>Relates the main bars' roles to the faces of a section.</summary>
internal static class BarRoles
{
    public static BarRole Role(this Face face) => face == Concrete.Face.Top ? BarRole.Top : BarRole.Bottom;

    public static Face Face(this BarRole role) => role == BarRole.Bottom ? Concrete.Face.Bottom : Concrete.Face.Top;
}
